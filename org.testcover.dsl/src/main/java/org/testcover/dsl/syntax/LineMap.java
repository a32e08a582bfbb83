package org.testcover.dsl.syntax;

import java.util.Arrays;

/** Turns offsets into lines and columns, both from 1. A line ends with LF, CRLF or CR. Immutable. */
public final class LineMap {
    private final String text;
    private final int[] starts;

    public LineMap(String text) {
        this.text = text;
        int[] found = new int[16];
        int count = 1;
        for (int at = 0; at < text.length(); at++) {
            if (endsLine(text, at)) {
                found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                found[count++] = at + 1;
            }
        }
        starts = Arrays.copyOf(found, count);
    }

    public int line(int offset) {
        int at = Arrays.binarySearch(starts, offset);
        return at >= 0 ? at + 1 : -at - 1;
    }

    /** The offset at which this offset's line begins. */
    public int lineStart(int offset) {
        return starts[line(offset) - 1];
    }

    /** Counts code points, as a reader would. */
    public int column(int offset) {
        return text.codePointCount(lineStart(offset), offset) + 1;
    }

    static boolean endsLine(String text, int at) {
        char c = text.charAt(at);
        return c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1));
    }
}
