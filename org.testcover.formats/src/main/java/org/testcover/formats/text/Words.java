package org.testcover.formats.text;

import java.util.ArrayList;
import java.util.List;

/** Small pieces of English for messages. */
public final class Words {
    private static final int LONGEST_SHOWN = 60;

    private Words() {}

    /** {@code 12,671}, whatever the locale. */
    public static String number(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** {@code 1 test}, {@code 2 tests}. */
    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    /** {@code 1 vertex}, {@code 2 vertices}. */
    public static String count(long count, String one, String many) {
        return number(count) + " " + (count == 1 ? one : many);
    }

    /** {@code a, b and c}, or past {@code most} of them {@code a, b and 7 more}. Each goes through {@link #show}. */
    public static String list(List<String> names, int most) {
        List<String> shown = new ArrayList<>();
        for (String name : names.subList(0, Math.min(most, names.size()))) {
            shown.add(show(name));
        }
        if (names.size() > most) {
            shown.add(number(names.size() - most) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /**
     * Text from a file as a message shows it: bare if it is one word, otherwise quoted, with control characters
     * escaped and anything long cut short. It is for reading, and does not always parse back.
     */
    public static String show(String text) {
        StringBuilder shown = new StringBuilder();
        boolean bare = !text.isEmpty();
        int at = 0;
        while (at < text.length() && at < LONGEST_SHOWN) {
            int c = text.codePointAt(at);
            boolean inside = at > 0 && at < text.length() - 1;
            bare &= Character.isLetterOrDigit(c) || c == '_' || (inside && ".-:#".indexOf(c) >= 0);
            if (c == '"' || c == '\\') {
                shown.append('\\').append((char) c);
            } else if (c == '\n' || c == '\t') {
                shown.append(c == '\n' ? "\\n" : "\\t");
            } else if (Character.isISOControl(c) || (c <= 0xffff && Character.getType(c) == Character.FORMAT)) {
                shown.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
            } else {
                shown.appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
        if (at < text.length()) {
            return "\"" + shown + "...\"";
        }
        return bare ? text : "\"" + shown + "\"";
    }
}
