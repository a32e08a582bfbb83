package org.testcover.dsl.ide.features;

/** A place that names something, or a range such as {@code 1..8} that includes it. */
public record Occurrence(Span span, boolean declares) {}
