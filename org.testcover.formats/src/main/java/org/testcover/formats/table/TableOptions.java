package org.testcover.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table. Start from {@link #DEFAULTS}. Columns are named as they stand after any transposing.
 *
 * @param id the column that names the items; null leaves it to the format
 * @param noId whether the items are numbered instead
 * @param classColumn the column whose values are groups of items that need not be told apart
 * @param ignored columns that are no tests
 * @param transposed whether the file's rows are the tests
 * @param missing marks for unknown, besides the format's own; the word {@link #NONE} drops the format's own
 * @param sheet a workbook's sheet; null for the first that shows data
 * @param format a format's name; null to go by extension and content
 * @param encoding an encoding's name; null to detect it
 */
public record TableOptions(
        @Nullable String id,
        boolean noId,
        @Nullable String classColumn,
        List<String> ignored,
        boolean transposed,
        List<String> missing,
        @Nullable String sheet,
        @Nullable String format,
        @Nullable String encoding) {
    /** Among the missing marks, says that none is unknown by default. */
    public static final String NONE = "none";

    public static final TableOptions DEFAULTS =
            new TableOptions(null, false, null, List.of(), false, List.of(), null, null, null);

    public TableOptions {
        if (noId && id != null) {
            throw new IllegalArgumentException("a table cannot have both an id column and none");
        }
        ignored = List.copyOf(ignored);
        missing = List.copyOf(missing);
    }

    public TableOptions withId(@Nullable String column) {
        return new TableOptions(column, false, classColumn, ignored, transposed, missing, sheet, format, encoding);
    }

    public TableOptions withoutId() {
        return new TableOptions(null, true, classColumn, ignored, transposed, missing, sheet, format, encoding);
    }

    public TableOptions withClassColumn(@Nullable String column) {
        return new TableOptions(id, noId, column, ignored, transposed, missing, sheet, format, encoding);
    }

    public TableOptions withIgnored(List<String> columns) {
        return new TableOptions(id, noId, classColumn, columns, transposed, missing, sheet, format, encoding);
    }

    public TableOptions withTransposed(boolean rowsAreTests) {
        return new TableOptions(id, noId, classColumn, ignored, rowsAreTests, missing, sheet, format, encoding);
    }

    public TableOptions withMissing(List<String> marks) {
        return new TableOptions(id, noId, classColumn, ignored, transposed, marks, sheet, format, encoding);
    }

    public TableOptions withSheet(@Nullable String name) {
        return new TableOptions(id, noId, classColumn, ignored, transposed, missing, name, format, encoding);
    }

    public TableOptions withFormat(@Nullable String name) {
        return new TableOptions(id, noId, classColumn, ignored, transposed, missing, sheet, name, encoding);
    }

    public TableOptions withEncoding(@Nullable String name) {
        return new TableOptions(id, noId, classColumn, ignored, transposed, missing, sheet, format, name);
    }
}
