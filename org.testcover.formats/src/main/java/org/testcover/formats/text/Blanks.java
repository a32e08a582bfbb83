package org.testcover.formats.text;

/** White space as it reaches files by pasting: also no-break and zero-width spaces, which {@code strip} keeps. */
public final class Blanks {
    private Blanks() {}

    public static boolean isBlank(char c) {
        if (c < 0x80) {
            return c <= ' ';
        }
        return Character.isSpaceChar(c) || c == 0x85 || c == 0x200b || c == 0x2060 || c == 0xfeff;
    }

    /** The text without blanks at either end. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }
}
