package org.testcover.formats.table;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.testcover.formats.text.Source;

/** Reads tables. */
public final class Tables {
    private Tables() {}

    public static Table read(Source source, TableOptions options) {
        throw new UnsupportedOperationException();
    }

    public static Table read(Source source, TableOptions options, BooleanSupplier cancelled) {
        throw new UnsupportedOperationException();
    }

    public static Preview preview(Source source, TableOptions options, int maxRows, BooleanSupplier cancelled) {
        throw new UnsupportedOperationException();
    }

    public static List<String> columnNames(Source source, TableOptions options) {
        throw new UnsupportedOperationException();
    }
}
