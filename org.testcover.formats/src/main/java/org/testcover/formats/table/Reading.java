package org.testcover.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.testcover.formats.text.Allowance;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;
import org.testcover.formats.text.TextReader;

/** One reading of one file: what was asked, and what the steps find worth telling. */
final class Reading {
    final Source source;
    final TableOptions options;
    final Allowance allowance;
    /** The parts of the first note: the format and how it was stored. */
    final List<String> storage = new ArrayList<>();

    final List<String> notes = new ArrayList<>();
    final List<Diagnostic> warnings = new ArrayList<>();
    final List<String> sheets = new ArrayList<>();
    /** The cells that the format itself counts as unknown. */
    List<String> unknownMarks = Marks.USUAL;
    /** Whether the file comes from a spreadsheet that writes one and a half as 1,5. */
    boolean decimalCommas;
    /** Whether the reader writes every cell in upper case. */
    boolean upperCase;

    Reading(Source source, TableOptions options, Allowance allowance) {
        this.source = source;
        this.options = options;
        this.allowance = allowance;
    }

    /** Records how a text was decoded, which is settled only once it is read. */
    void decoded(TextReader text) {
        storage.addAll(text.storage());
        warnings.addAll(0, text.warnings());
    }

    /** An option as the user would write it. */
    String option(String flag, String... values) {
        return source.hints().option(flag, values);
    }

    /** Warns, unless there is a warning of this kind already. */
    void warn(int line, int column, String code, String message, String hint) {
        if (!hasWarned(code)) {
            warnings.add(source.warning(line, column, code, message, hint));
        }
    }

    boolean hasWarned(String code) {
        for (Diagnostic warning : warnings) {
            if (warning.code().equals(code)) {
                return true;
            }
        }
        return false;
    }

    InputException error(int line, int column, String code, String message, String hint) {
        return source.error(line, column, code, message, hint);
    }
}
