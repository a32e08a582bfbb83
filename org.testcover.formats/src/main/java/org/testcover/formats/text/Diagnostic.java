package org.testcover.formats.text;

import java.io.Serializable;
import java.util.Locale;

/**
 * Something to tell the user about a file: the place, the cause and the way out.
 *
 * @param line from 1, or 0 for the file as a whole
 * @param column from 1, or 0 for the line as a whole; in a table it counts cells
 * @param code names the kind of finding, such as {@code ragged-row}, and stays the same when the wording changes
 * @param hint what to do about it, or empty
 */
public record Diagnostic(String file, int line, int column, Severity severity, String code, String message, String hint)
        implements Serializable {
    /** An error stops the work; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING,
        INFO;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Diagnostic error(String file, int line, int column, String code, String message, String hint) {
        return new Diagnostic(file, line, column, Severity.ERROR, code, message, hint);
    }

    public static Diagnostic warning(String file, int line, int column, String code, String message, String hint) {
        return new Diagnostic(file, line, column, Severity.WARNING, code, message, hint);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@code FILE:LINE:COLUMN}, or only the file when there is no line. */
    public String place() {
        return line == 0 ? file : file + ":" + line + ":" + Math.max(column, 1);
    }

    /** {@code FILE:LINE:COLUMN: severity: message}, with the hint indented on a second line. */
    @Override
    public String toString() {
        String first = place() + ": " + severity + ": " + message;
        return hint.isEmpty() ? first : first + "\n  " + hint;
    }
}
