package org.testcover.dsl.ide.features;

import java.util.Comparator;
import java.util.List;

/** One replacement in the text, which an editor undoes in one step. */
public record Edit(Span span, String replacement) {
    static Edit insert(int offset, String text) {
        return new Edit(Span.at(offset), text);
    }

    static Edit delete(int start, int end) {
        return new Edit(new Span(start, end), "");
    }

    /** The one edit that does what all of these do. Where two overlap, the later one starts at the other's end. */
    public static Edit merge(String text, List<Edit> edits) {
        List<Edit> sorted = edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span.start()))
                .toList();
        int start = sorted.get(0).span.start();
        int end = start;
        StringBuilder merged = new StringBuilder();
        for (Edit edit : sorted) {
            merged.append(text, end, Math.max(end, edit.span.start())).append(edit.replacement);
            end = Math.max(end, edit.span.end());
        }
        return new Edit(new Span(start, end), merged.toString());
    }

    public String applyTo(String text) {
        return text.substring(0, span.start()) + replacement + text.substring(span.end());
    }
}
