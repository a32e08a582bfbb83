package org.testcover.dsl.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.testcover.dsl.ide.features.Highlight;
import org.testcover.dsl.ui.preferences.Colour;

/** The coloured pieces of a text. They move with each edit, so that colours hold until the next ones arrive. */
final class Tokens {
    private final int[] starts;
    private final int[] ends;
    private final Colour[] colours;

    Tokens(List<Highlight> highlights) {
        starts = highlights.stream().mapToInt(each -> each.span().start()).toArray();
        ends = highlights.stream().mapToInt(each -> each.span().end()).toArray();
        colours = highlights.stream().map(each -> Colour.of(each.kind())).toArray(Colour[]::new);
    }

    /** What is typed inside a token or at its end joins it. */
    void replace(int offset, int removed, int inserted) {
        int after = offset + removed;
        for (int token = firstEndingAfter(offset - 1); token < starts.length; token++) {
            if (starts[token] >= offset) {
                starts[token] = Math.max(starts[token], after) - removed + inserted;
            }
            ends[token] = Math.max(ends[token], after) - removed + inserted;
        }
    }

    int firstEndingAfter(int offset) {
        int found = Arrays.binarySearch(ends, offset + 1);
        int token = found < 0 ? -found - 1 : found;
        while (token > 0 && ends[token - 1] > offset) {
            token--;
        }
        return token;
    }

    /** Whether the character is part of a word, a string or a comment, and so is no punctuation. */
    boolean covers(int offset) {
        int token = firstEndingAfter(offset);
        return token < starts.length && starts[token] <= offset;
    }

    int count() {
        return starts.length;
    }

    int start(int token) {
        return starts[token];
    }

    int end(int token) {
        return ends[token];
    }

    Colour colour(int token) {
        return colours[token];
    }
}
