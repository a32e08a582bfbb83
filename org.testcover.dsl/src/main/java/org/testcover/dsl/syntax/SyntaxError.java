package org.testcover.dsl.syntax;

/**
 * Text that is not in the language.
 *
 * @param replacement what the span was probably meant to be, or empty
 */
public record SyntaxError(Span span, String message, String hint, String replacement) {}
