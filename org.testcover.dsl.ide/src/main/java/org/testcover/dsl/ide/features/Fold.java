package org.testcover.dsl.ide.features;

/** Several lines that an editor may fold into the first. */
public record Fold(Span span, boolean isComment) {}
