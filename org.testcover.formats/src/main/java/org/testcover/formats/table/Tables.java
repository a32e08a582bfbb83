package org.testcover.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.testcover.formats.text.Allowance;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;

/**
 * Reads tables.
 *
 * <pre>{@code
 * Table zoo = Tables.read(Source.of(Path.of("zoo.csv")), TableOptions.DEFAULTS.withClassColumn("type"));
 * Solution best = new Solver().solve(zoo.instance());
 * }</pre>
 */
public final class Tables {
    private Tables() {}

    /** @throws InputException if the file cannot be read with these options */
    public static Table read(Source source, TableOptions options) {
        return read(source, options, new Allowance(source));
    }

    /**
     * Reads for as long as {@code cancelled} is false.
     *
     * @throws InputException if the file cannot be read with these options
     * @throws CancellationException once cancelled
     */
    public static Table read(Source source, TableOptions options, BooleanSupplier cancelled) {
        return read(source, options, new Allowance(source, cancelled));
    }

    /**
     * Reads the whole table and keeps its first rows for show. A fault in the file or the options is part of the result.
     *
     * @throws CancellationException once cancelled
     */
    public static Preview preview(Source source, TableOptions options, int maxRows, BooleanSupplier cancelled) {
        Reading reading = new Reading(source, options, new Allowance(source, cancelled));
        Format format = null;
        Layout layout = null;
        Table table = null;
        List<Diagnostic> diagnostics;
        try {
            reading = start(source, options, reading.allowance);
            format = format(reading);
            layout = new Layout(reading, grid(reading, format));
            table = new Assembly(reading, layout, format).table();
            diagnostics = table.warnings();
        } catch (InputException e) {
            diagnostics = List.of(e.diagnostic());
        }
        List<Preview.Column> columns = new ArrayList<>();
        List<List<Preview.Cell>> rows = new ArrayList<>();
        if (layout != null) {
            show(layout, new Marks(reading), maxRows, columns, rows);
        }
        List<String> notes = table == null ? List.of() : table.notes();
        return new Preview(
                Optional.ofNullable(format),
                reading.sheets,
                columns,
                rows,
                notes,
                diagnostics,
                Optional.ofNullable(table));
    }

    /** The names by which options refer to the columns; none if the file cannot be read. */
    public static List<String> columnNames(Source source, TableOptions options) {
        try {
            Reading reading = start(source, options, new Allowance(source));
            return List.copyOf(new Layout(reading, grid(reading, format(reading))).names());
        } catch (InputException e) {
            return List.of();
        }
    }

    private static Table read(Source source, TableOptions options, Allowance allowance) {
        Reading reading = start(source, options, allowance);
        Format format = format(reading);
        return new Assembly(reading, new Layout(reading, grid(reading, format)), format).table();
    }

    private static Reading start(Source source, TableOptions options, Allowance allowance) {
        return new Reading(
                options.encoding() == null ? source : source.withEncoding(options.encoding()), options, allowance);
    }

    private static Format format(Reading reading) {
        return Format.of(reading.source, reading.options.format(), Format.CSV);
    }

    private static Grid grid(Reading reading, Format format) {
        TableOptions options = reading.options;
        refuse(reading, format, "sheet", options.sheet() != null && format != Format.XLSX);
        if (Assembly.isFixed(format)) {
            refuse(reading, format, "transpose", options.transposed());
            refuse(reading, format, options.noId() ? "no-id" : "id", options.noId() || options.id() != null);
        }
        try {
            if (format == Format.VCF) {
                return Vcf.read(reading);
            } else if (format == Format.FASTA) {
                return Fasta.read(reading);
            }
            return format == Format.ARFF ? Arff.read(reading) : Spreadsheet.read(reading, format);
        } catch (OutOfMemoryError e) {
            // The allowance sees neither inside the libraries nor what else the process holds.
            throw reading.allowance.outOfMemory(0);
        }
    }

    private static void refuse(Reading reading, Format format, String flag, boolean given) {
        if (given) {
            String reason = flag.equals("sheet")
                    ? "only a workbook has sheets"
                    : "its " + (format == Format.VCF ? "samples" : "sequences") + " are always the items";
            String message = reading.option(flag) + " does not apply to " + format.title() + ": " + reason;
            throw reading.error(0, 0, "needless-option", message, "leave it out");
        }
    }

    private static void show(
            Layout layout, Marks marks, int maxRows, List<Preview.Column> columns, List<List<Preview.Cell>> rows) {
        for (int column = 0; column < layout.names().size(); column++) {
            columns.add(new Preview.Column(layout.names().get(column), layout.role(column)));
        }
        for (int item = 0; item < Math.min(maxRows, layout.itemCount()); item++) {
            List<Preview.Cell> row = new ArrayList<>();
            for (int column = 0; column < columns.size(); column++) {
                String cell = layout.cell(column, item);
                row.add(new Preview.Cell(cell, column != layout.id() && marks.isUnknown(cell)));
            }
            rows.add(List.copyOf(row));
        }
    }
}
