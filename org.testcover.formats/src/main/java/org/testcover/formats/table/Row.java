package org.testcover.formats.table;

import java.util.Arrays;
import java.util.List;

/** One row of a file, with tidy cells. */
final class Row {
    private final int line;
    private final String[] cells;

    /** Keeps the array. */
    Row(int line, String... cells) {
        this.line = line;
        this.cells = cells;
    }

    int line() {
        return line;
    }

    int length() {
        return cells.length;
    }

    /** Empty beyond the row's end. */
    String cell(int at) {
        return at < cells.length ? cells[at] : "";
    }

    List<String> cells() {
        return Arrays.asList(cells);
    }

    /** How many cells are not empty. */
    int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** The place of the first cell that is not empty. */
    int start() {
        int at = 0;
        while (at < cells.length && cells[at].isEmpty()) {
            at++;
        }
        return at;
    }

    /** The length without empty cells at the end. */
    int extent() {
        int extent = cells.length;
        while (extent > 0 && cells[extent - 1].isEmpty()) {
            extent--;
        }
        return extent;
    }

    boolean startsWithHash() {
        return cell(start()).startsWith("#");
    }
}
