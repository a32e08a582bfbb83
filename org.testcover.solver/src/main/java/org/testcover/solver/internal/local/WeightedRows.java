package org.testcover.solver.internal.local;

import java.util.Arrays;
import org.testcover.solver.internal.search.Row;

/**
 * Chosen tests and a growing set of weighted rows. A test's score is kept equal to the weight of the rows whose
 * shortfall would change if it alone were chosen or dropped.
 */
final class WeightedRows {
    private final long[] costs;
    private final long[] scores;
    private final boolean[] changed;
    private final int[][] rowsOf;
    private final int[] degrees;
    private final IndexSet chosen = new IndexSet();
    private final IndexSet open = new IndexSet();
    private int[][] tests = new int[16][];
    private long[] weights = new long[16];
    // By row: how many chosen tests it has beyond its need, and their numbers xor-ed, which names a sole one.
    private int[] surplus = new int[16];
    private int[] needs = new int[16];
    private int[] xor = new int[16];
    private int rowCount;
    private long size;
    private long cost;
    private long work;

    WeightedRows(long[] costs, int[] start) {
        this.costs = costs;
        scores = new long[costs.length];
        changed = new boolean[costs.length];
        rowsOf = new int[costs.length][0];
        degrees = new int[costs.length];
        Arrays.fill(changed, true);
        for (int test : start) {
            choose(test);
        }
    }

    void addRow(Row added) {
        if (rowCount == tests.length) {
            tests = Arrays.copyOf(tests, 2 * rowCount);
            weights = Arrays.copyOf(weights, tests.length);
            surplus = Arrays.copyOf(surplus, tests.length);
            needs = Arrays.copyOf(needs, tests.length);
            xor = Arrays.copyOf(xor, tests.length);
        }
        int row = rowCount++;
        tests[row] = added.tests();
        weights[row] = 1;
        needs[row] = added.need();
        surplus[row] = -added.need();
        for (int test : tests[row]) {
            if (degrees[test] == rowsOf[test].length) {
                rowsOf[test] = Arrays.copyOf(rowsOf[test], 4 + degrees[test] * 3 / 2);
            }
            rowsOf[test][degrees[test]++] = row;
            if (chosen.contains(test)) {
                surplus[row]++;
                xor[row] ^= test;
            }
        }
        if (surplus[row] < 0) {
            open.add(row);
        }
        for (int test : tests[row]) {
            scores[test] += surplus[row] < (chosen.contains(test) ? 1 : 0) ? 1 : 0;
        }
        size += tests[row].length;
        work += 30 + 15L * tests[row].length;
    }

    /** The same choice with only the rows that it does not cover with a test to spare. */
    WeightedRows tightOnes() {
        WeightedRows tight = new WeightedRows(costs, chosen());
        for (int row = 0; row < rowCount; row++) {
            if (surplus[row] <= 0) {
                tight.addRow(new Row(tests[row], needs[row]));
            }
        }
        return tight;
    }

    void choose(int test) {
        long own = scores[test];
        int[] rows = rowsOf[test];
        for (int i = 0, end = degrees[test]; i < end; i++) {
            int row = rows[i];
            int now = ++surplus[row];
            if (now == 0) {
                open.remove(row);
                shiftUnchosen(row, -weights[row]);
            } else if (now == 1) {
                shiftChosen(row, -weights[row]);
            }
            xor[row] ^= test;
        }
        scores[test] = own;
        chosen.add(test);
        cost += costs[test];
        work += 30 + 5L * degrees[test];
    }

    void drop(int test) {
        long own = scores[test];
        chosen.remove(test);
        int[] rows = rowsOf[test];
        for (int i = 0, end = degrees[test]; i < end; i++) {
            int row = rows[i];
            xor[row] ^= test;
            int now = --surplus[row];
            if (now == -1) {
                open.add(row);
                shiftUnchosen(row, weights[row]);
            } else if (now == 0) {
                shiftChosen(row, weights[row]);
            }
        }
        scores[test] = own;
        changed[test] = false;
        cost -= costs[test];
        work += 30 + 5L * degrees[test];
    }

    private void shiftUnchosen(int row, long by) {
        boolean noneChosen = needs[row] == 1;
        for (int test : tests[row]) {
            if (noneChosen || !chosen.contains(test)) {
                scores[test] += by;
                changed[test] = true;
            }
        }
        work += 15 + 2L * tests[row].length;
    }

    private void shiftChosen(int row, long by) {
        if (needs[row] == 1) {
            scores[xor[row]] += by;
            return;
        }
        for (int test : tests[row]) {
            scores[test] += chosen.contains(test) ? by : 0;
        }
        work += 2L * tests[row].length;
    }

    void weighOpenRows() {
        for (int i = 0; i < open.size(); i++) {
            int row = open.get(i);
            weights[row]++;
            for (int test : tests[row]) {
                scores[test]++;
            }
            work += 10 + 2L * tests[row].length;
        }
    }

    long score(int test) {
        return scores[test];
    }

    /** Whether one of the test's rows was opened or closed since it was dropped. */
    boolean hasChanged(int test) {
        return changed[test];
    }

    boolean isChosen(int test) {
        return chosen.contains(test);
    }

    int chosenCount() {
        return chosen.size();
    }

    int chosenAt(int place) {
        return chosen.get(place);
    }

    int[] chosen() {
        return chosen.toArray();
    }

    int openCount() {
        return open.size();
    }

    int[] openRow(int place) {
        return tests[open.get(place)];
    }

    long cost() {
        return cost;
    }

    long size() {
        return size;
    }

    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
