package org.testcover.solver.internal.rows;

import org.testcover.solver.internal.pairs.Bits;

/** A problem as bit sets, by row and by column, shared by the workers that search it. */
final class RowBits {
    final CoverProblem problem;
    final long[][] columns;
    final boolean unitNeeds;
    final float[] rootPrices;

    private final int words;
    private final long[] rows;

    RowBits(CoverProblem problem, float[] rootPrices) {
        this.problem = problem;
        this.rootPrices = rootPrices;
        int rowCount = problem.rows().length;
        unitNeeds = problem.hasUnitNeeds();
        words = Bits.words(problem.width());
        rows = new long[rowCount * words];
        columns = new long[problem.width()][Bits.words(rowCount)];
        for (int row = 0; row < rowCount; row++) {
            for (int column : problem.rows()[row]) {
                rows[row * words + (column >> 6)] |= 1L << column;
                Bits.set(columns[column], row);
            }
        }
    }

    /** Whether a Lagrangian with this bound at the root is worth its time: rows are short, and it beats counting. */
    boolean repaysPrices(long bound) {
        return bound > 1.05 * countingBound() && 3 * problem.size() < (long) problem.rows().length * problem.width();
    }

    /** The cost of all hits at the best price that any column has for one. */
    private double countingBound() {
        double price = Double.POSITIVE_INFINITY;
        for (int column = 0; column < columns.length; column++) {
            price = Math.min(
                    price, (double) problem.costs()[column] / Bits.countCommon(columns[column], columns[column]));
        }
        long hits = 0;
        for (int need : problem.needs()) {
            hits += need;
        }
        return Math.ceil(hits * price);
    }

    /** How many of the row's columns are in the set. */
    int count(int row, long[] set) {
        if (words == 1) {
            return Long.bitCount(rows[row] & set[0]);
        }
        if (words == 2) {
            return Long.bitCount(rows[2 * row] & set[0]) + Long.bitCount(rows[2 * row + 1] & set[1]);
        }
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(rows[row * words + word] & set[word]);
        }
        return count;
    }

    /** Keeps only the row's columns in the set, and tells whether any are left. */
    boolean retain(int row, long[] set) {
        long any = 0;
        for (int word = 0; word < words; word++) {
            set[word] &= rows[row * words + word];
            any |= set[word];
        }
        return any != 0;
    }

    /** Takes the row's columns out of the set, and returns the first of them that was in it. */
    int removeFrom(int row, long[] set) {
        int first = -1;
        for (int word = words - 1; word >= 0; word--) {
            long common = set[word] & rows[row * words + word];
            first = common == 0 ? first : word << 6 | Long.numberOfTrailingZeros(common);
            set[word] ^= common;
        }
        return first;
    }
}
