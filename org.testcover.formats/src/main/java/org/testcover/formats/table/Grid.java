package org.testcover.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.testcover.formats.text.Allowance;

/**
 * A table's cells as they are written, turned so that rows are items, and with each cell's place in the file. Columns
 * of the file that are wholly empty are left out.
 */
final class Grid {
    /** The row number of the header. */
    static final int HEADER = -1;

    private static final int BYTES_PER_COLUMN = 300;

    private final List<Column> columns;
    private final boolean transposed;
    // The file's line for each row that was added, and the places of the file's columns that hold anything.
    private final int[] lines;
    private final int[] used;

    private Grid(List<Column> columns, boolean transposed, int[] lines, int[] used) {
        this.columns = columns;
        this.transposed = transposed;
        this.lines = lines;
        this.used = used;
    }

    boolean isTransposed() {
        return transposed;
    }

    int columnCount() {
        return columns.size();
    }

    /** Without the header. */
    int rowCount() {
        return (transposed ? used.length : lines.length) - 1;
    }

    Column column(int column) {
        return columns.get(column);
    }

    /** Where the columns keep this row's cells. */
    int slot(int row) {
        return transposed ? used[row + 1] : row + 1;
    }

    String cell(int column, int row) {
        return columns.get(column).cell(slot(row));
    }

    /** The file's line that holds the cell. */
    int line(int column, int row) {
        return lines[transposed ? column : row + 1];
    }

    /** Which cell of its line the cell is, from 1. */
    int position(int column, int row) {
        return used[transposed ? row + 1 : column] + 1;
    }

    /** Takes the file's rows, the header first. */
    static final class Builder {
        private final Allowance allowance;
        private final boolean transposed;
        private final List<Column> columns = new ArrayList<>();
        private final BitSet used = new BitSet();
        private int[] lines = new int[64];
        private int rowCount;
        private int width;

        Builder(Allowance allowance, boolean transposed) {
            this.allowance = allowance;
            this.transposed = transposed;
        }

        void add(Row row) {
            int line = row.line();
            int extent = row.extent();
            int added = Math.max(0, extent - width);
            width += added;
            allowance.check(rowCount, Allowance.MAX_NAMES, "rows", line);
            allowance.check(width - 1, Allowance.MAX_NAMES, "columns", line);
            allowance.check((rowCount + 1L) * width, Allowance.MAX_CELLS, "cells", line);
            // Each cell takes another byte in the instance.
            long newColumns = transposed ? 1 : added;
            allowance.book((1L + added) * Allowance.BYTES_PER_NAME + newColumns * BYTES_PER_COLUMN + width, line);
            allowance.book(transposed ? addAsColumn(row, extent) : addAsRow(row, extent), line);
            for (int at = used.nextClearBit(0); at < extent; at = used.nextClearBit(at + 1)) {
                used.set(at, !row.cell(at).isEmpty());
            }
            if (rowCount == lines.length) {
                lines = Arrays.copyOf(lines, 2 * rowCount);
            }
            lines[rowCount++] = line;
        }

        private long addAsRow(Row row, int extent) {
            while (columns.size() < extent) {
                columns.add(new Column(0));
            }
            long grown = 0;
            for (int at = 0; at < extent; at++) {
                String cell = row.cell(at);
                grown += cell.isEmpty() ? 0 : columns.get(at).set(rowCount, cell);
            }
            return grown;
        }

        private long addAsColumn(Row row, int extent) {
            Column column = new Column(extent);
            long grown = extent;
            for (int at = 0; at < extent; at++) {
                String cell = row.cell(at);
                grown += cell.isEmpty() ? 0 : column.set(at, cell);
            }
            column.seal();
            columns.add(column);
            return grown;
        }

        Grid build() {
            int[] places = new int[used.cardinality()];
            List<Column> kept = transposed ? columns : new ArrayList<>(places.length);
            for (int i = 0, at = used.nextSetBit(0); at >= 0; at = used.nextSetBit(at + 1)) {
                places[i++] = at;
                if (!transposed) {
                    columns.get(at).seal();
                    kept.add(columns.get(at));
                }
            }
            return new Grid(kept, transposed, Arrays.copyOf(lines, rowCount), places);
        }
    }
}
