package org.testcover.formats.output;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Keeps a name from being taken for markup, a command or a formula. */
final class Escape {
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@].*", Pattern.DOTALL);
    // Plain numbers, and outcomes such as + and -/-, can call nothing.
    private static final Pattern HARMLESS =
            Pattern.compile("[+-](\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?|[+-][+\\-/]*");

    private Escape() {}

    /** On one line, with whatever would steer a terminal or reorder the text written as a code. */
    static String line(String text) {
        return coded(text, Escape::isSteering);
    }

    /** Quoted, in printable ASCII with JSON's escapes, for the comments of a model file. */
    static String ascii(String text) {
        return '"' + coded(text.replace("\\", "\\\\").replace("\"", "\\\""), c -> c < ' ' || c > '~') + '"';
    }

    /** For the text or a quoted attribute of an HTML or SVG element. */
    static String html(String text) {
        return line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For use inside a quoted DOT label, where Graphviz also expands entities and backslash codes. */
    static String dot(String text) {
        return line(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }

    /** With an apostrophe in front of what a spreadsheet would run. The CSV reader takes it off again. */
    static String cell(String text) {
        String start = text.stripLeading();
        return FORMULA.matcher(start).matches() && !HARMLESS.matcher(start).matches() ? "'" + start : text;
    }

    private static boolean isSteering(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }

    private static String coded(String text, IntPredicate needsCode) {
        StringBuilder out = new StringBuilder();
        text.chars().forEach(c -> {
            if (needsCode.test(c)) {
                out.append(c == '\n' ? "\\n" : c == '\t' ? "\\t" : String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                out.append((char) c);
            }
        });
        return out.toString();
    }
}
