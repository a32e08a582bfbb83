package org.testcover.dsl.ide.features;

/** An action to show above the line on which {@code span} starts. */
public record Lens(Span span, Action.Task action) {}
