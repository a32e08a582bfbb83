package org.testcover.formats.table;

import java.util.List;
import java.util.Optional;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.Format;

/**
 * A table as some options read it, for choosing those options. When only an option is wrong, the columns and rows
 * are still there to choose from.
 *
 * @param format empty if it could not be told
 * @param sheets a workbook's sheets
 * @param columns every column, after any transposing
 * @param rows the first items, each with a cell for every column
 * @param notes how the file was read
 * @param diagnostics the warnings, or the error
 * @param table empty after an error
 */
public record Preview(
        Optional<Format> format,
        List<String> sheets,
        List<Column> columns,
        List<List<Cell>> rows,
        List<String> notes,
        List<Diagnostic> diagnostics,
        Optional<Table> table) {
    /** What a column is read as. */
    public enum Role {
        ID,
        CLASS,
        IGNORED,
        TEST
    }

    /** A column, under the name by which options refer to it. */
    public record Column(String name, Role role) {}

    /** A cell as it is written, and whether that means unknown. */
    public record Cell(String text, boolean unknown) {}

    public Preview {
        sheets = List.copyOf(sheets);
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
        diagnostics = List.copyOf(diagnostics);
    }
}
