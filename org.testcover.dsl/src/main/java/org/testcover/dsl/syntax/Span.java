package org.testcover.dsl.syntax;

/** The characters from offset {@code start} up to, but without, {@code end}. */
public record Span(int start, int end) {
    public String in(String text) {
        return text.substring(start, end);
    }
}
