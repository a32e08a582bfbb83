package org.testcover.solver.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.testcover.solver.internal.search.Row;
import org.testcover.solver.internal.search.Worker;

/**
 * Shrinks a set of rows without changing its optimum, until no rule applies or its work is used up:
 *
 * <ul>
 *   <li>a row that needs all its tests takes them;
 *   <li>a row goes if it holds another that needs as many;
 *   <li>a test goes if others that cost no more are in all its rows, as many as any of those rows needs.
 * </ul>
 */
public final class Reducer {
    private final long[] costs;
    private final Worker worker;
    private final boolean[] taken;
    private final boolean[] gone;
    private List<Row> rows;
    private long allowance;

    private Reducer(Collection<Row> rows, long[] costs, Worker worker) {
        this.rows = new ArrayList<>(rows);
        this.costs = costs;
        this.worker = worker;
        this.taken = new boolean[costs.length];
        this.gone = new boolean[costs.length];
    }

    public static Reducer reduce(Collection<Row> rows, long[] costs, Worker worker) {
        Reducer reducer = new Reducer(rows, costs, worker);
        reducer.allowance = 50_000_000 + 300 * Incidence.size(reducer.tests());
        boolean changed = true;
        while (changed && reducer.allowance > 0) {
            changed = reducer.takeForced();
            reducer.dropRows();
            changed |= reducer.dropTests();
        }
        reducer.takeForced();
        return reducer;
    }

    /** The tests that some cheapest cover of the rows has, and that the remaining problem leaves out. */
    public int[] taken() {
        return IntStream.range(0, taken.length).filter(test -> taken[test]).toArray();
    }

    /** What remains, as one problem. */
    public CoverProblem problem() {
        return problem(rows, new int[costs.length]);
    }

    /** What remains, as problems that share no test, smallest first. */
    public List<CoverProblem> components() {
        int[] parent = IntStream.range(0, costs.length).toArray();
        for (Row row : rows) {
            for (int test : row.tests()) {
                parent[root(parent, test)] = root(parent, row.tests()[0]);
            }
        }
        Map<Integer, List<Row>> parts = new LinkedHashMap<>();
        for (Row row : rows) {
            parts.computeIfAbsent(root(parent, row.tests()[0]), root -> new ArrayList<>())
                    .add(row);
        }
        int[] columnOf = new int[costs.length];
        return parts.values().stream()
                .map(part -> problem(part, columnOf))
                .sorted(Comparator.comparingLong(CoverProblem::size))
                .toList();
    }

    private CoverProblem problem(List<Row> part, int[] columnOf) {
        IntStream.Builder used = IntStream.builder();
        for (Row row : part) {
            for (int test : row.tests()) {
                if (columnOf[test] == 0) {
                    columnOf[test] = 1;
                    used.add(test);
                }
            }
        }
        int[] tests = used.build().sorted().toArray();
        long[] columnCosts = new long[tests.length];
        for (int column = 0; column < tests.length; column++) {
            columnOf[tests[column]] = column;
            columnCosts[column] = costs[tests[column]];
        }
        int[][] columns = new int[part.size()][];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = part.get(i).tests().clone();
            for (int at = 0; at < columns[i].length; at++) {
                columns[i][at] = columnOf[columns[i][at]];
            }
        }
        return new CoverProblem(
                tests, columnCosts, columns, part.stream().mapToInt(Row::need).toArray());
    }

    private static int root(int[] parent, int test) {
        int at = test;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private boolean takeForced() {
        boolean any = false;
        rewrite();
        for (Row row : rows) {
            if (row.tests().length == row.need()) {
                for (int test : row.tests()) {
                    taken[test] = true;
                    gone[test] = true;
                }
                any = true;
            }
        }
        if (any) {
            rewrite();
        }
        rows.sort(Comparator.comparingInt(row -> row.tests().length));
        return any;
    }

    /** Takes the tests that are gone out of the rows. */
    private void rewrite() {
        List<Row> open = new ArrayList<>(rows.size());
        for (Row row : rows) {
            int[] tests = new int[row.tests().length];
            int count = 0;
            int need = row.need();
            for (int test : row.tests()) {
                tests[count] = test;
                count += gone[test] ? 0 : 1;
                need -= taken[test] ? 1 : 0;
            }
            if (need > 0) {
                open.add(count == tests.length ? row : new Row(Arrays.copyOf(tests, count), need));
            }
            spend(80 + 8L * tests.length);
        }
        rows = open;
    }

    private void dropRows() {
        Supersets supersets = new Supersets(tests(), costs.length);
        boolean[] dropped = new boolean[rows.size()];
        for (int i = 0; i < dropped.length && allowance > 0; i++) {
            int need = rows.get(i).need();
            if (!dropped[i]) {
                supersets.visit(i, other -> !dropped[other] && rows.get(other).need() <= need, other -> {
                    dropped[other] = true;
                    return true;
                });
            }
        }
        rows = new ArrayList<>(IntStream.range(0, dropped.length)
                .filter(i -> !dropped[i])
                .mapToObj(rows::get)
                .toList());
    }

    private boolean dropTests() {
        int[][] rowsOf = Incidence.transpose(tests(), costs.length);
        Supersets supersets = new Supersets(rowsOf, rows.size());
        boolean any = false;
        int[] missing = {0};
        for (int test = costs.length - 1; test >= 0 && allowance > 0; test--) {
            if (rowsOf[test].length > 0) {
                long cost = costs[test];
                missing[0] = 0;
                for (int row : rowsOf[test]) {
                    missing[0] = Math.max(missing[0], rows.get(row).need());
                }
                supersets.visit(test, other -> !gone[other] && costs[other] <= cost, other -> --missing[0] > 0);
                gone[test] = missing[0] == 0;
                any |= gone[test];
            }
        }
        return any;
    }

    private int[][] tests() {
        return rows.stream().map(Row::tests).toArray(int[][]::new);
    }

    private void spend(long nanos) {
        allowance -= nanos;
        worker.spend(nanos);
    }

    /** Finds the sets that hold a given one, among those that hold its rarest member. */
    private final class Supersets {
        private final int[][] sets;
        private final int[][] holders;
        private final long[] signatures;

        Supersets(int[][] sets, int width) {
            this.sets = sets;
            this.holders = Incidence.transpose(sets, width);
            this.signatures = new long[sets.length];
            for (int i = 0; i < sets.length; i++) {
                for (int member : sets[i]) {
                    signatures[i] |= 1L << member;
                }
            }
            spend(10 * Incidence.size(sets) + 20L * width);
        }

        /** Visits the other eligible sets that hold this one, until the visitor returns false. */
        void visit(int index, IntPredicate eligible, IntPredicate visitor) {
            int[] set = sets[index];
            int[] rarest = holders[set[0]];
            for (int member : set) {
                rarest = holders[member].length < rarest.length ? holders[member] : rarest;
            }
            long work = 2L * (set.length + rarest.length);
            for (int other : rarest) {
                if ((signatures[index] & ~signatures[other]) == 0
                        && sets[other].length >= set.length
                        && other != index
                        && eligible.test(other)) {
                    int matched = matched(set, sets[other]);
                    work += 20 + 6L * matched;
                    if (matched == set.length && !visitor.test(other)) {
                        break;
                    }
                }
            }
            spend(work);
        }

        /** How many members from the start of the small set are in the large one. */
        private int matched(int[] small, int[] large) {
            int matched = 0;
            for (int at = 0; at < large.length && matched < small.length && large[at] <= small[matched]; at++) {
                matched += large[at] == small[matched] ? 1 : 0;
            }
            return matched;
        }
    }
}
