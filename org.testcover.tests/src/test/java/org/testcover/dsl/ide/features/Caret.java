package org.testcover.dsl.ide.features;

import java.nio.file.Path;
import java.util.List;

/** A text with a caret, which is written as {@code ^}. */
record Caret(Snapshot snapshot, int offset) {
    static Caret in(String marked) {
        return in(Path.of("."), marked);
    }

    static Caret in(Path folder, String marked) {
        return new Caret(Snapshot.of(folder.resolve("work.tcover"), marked.replace("^", "")), marked.indexOf('^'));
    }

    static Snapshot text(String text) {
        return in(text).snapshot;
    }

    /** The text with each span in square brackets. */
    String showing(List<Span> spans) {
        String text = snapshot.text();
        return after(spans.stream()
                .map(span -> new Edit(span, "[" + span.in(text) + "]"))
                .toList());
    }

    String after(List<Edit> edits) {
        return edits.isEmpty()
                ? snapshot.text()
                : Edit.merge(snapshot.text(), edits).applyTo(snapshot.text());
    }
}
