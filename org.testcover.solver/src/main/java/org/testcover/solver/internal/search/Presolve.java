package org.testcover.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.testcover.solver.Instance;
import org.testcover.solver.internal.pairs.ClosePairs;
import org.testcover.solver.internal.pairs.Column;
import org.testcover.solver.internal.pairs.Groups;
import org.testcover.solver.internal.pairs.Matrix;
import org.testcover.solver.internal.pairs.Partition;

/**
 * Shrinks an instance without changing its optimum, in about linear time:
 *
 * <ul>
 *   <li>twins become one item;
 *   <li>forbidden tests and tests that separate nothing go;
 *   <li>of tests that split the items alike, only as many as the redundancy stay, required and cheap ones first;
 *   <li>the tests of a pair that has no more of them than the redundancy are forced.
 * </ul>
 */
public final class Presolve {
    private Presolve() {}

    public static Model of(Instance instance, Worker worker) {
        List<Integer> tests = new ArrayList<>(instance.allowedTests());
        // An unknown in a test that separates nothing must not keep two items from being twins.
        List<Integer> separating = tests.stream()
                .filter(test -> instance.outcomes(test).distinctCount() > 1)
                .toList();
        int[][] twins = Partition.ofTwins(instance, separating).classes();
        tests.sort(Comparator.<Integer, Boolean>comparing(test -> !instance.isRequired(test))
                .thenComparing(instance::cost));
        worker.charge(instance.itemCount());
        Matrix all = Matrix.of(instance, tests, twins);
        worker.charge(10 * all.size());

        Map<Column, Integer> copies = new HashMap<>();
        int[] kept = IntStream.range(0, tests.size())
                .filter(test -> {
                    boolean useful = all.column(test).parts() > 1
                            && copies.merge(all.column(test), 1, Integer::sum) <= instance.redundancy();
                    return useful || instance.isRequired(tests.get(test));
                })
                .toArray();
        Matrix matrix = all.select(kept);
        int[] groups = Groups.of(instance, twins);
        boolean[] forced = findForced(matrix, groups, Math.min(instance.redundancy(), kept.length), worker);
        for (int test = 0; test < kept.length; test++) {
            forced[test] |= instance.isRequired(tests.get(kept[test]));
        }

        int[] free = IntStream.range(0, kept.length).filter(t -> !forced[t]).toArray();
        int[] order = IntStream.concat(
                        Arrays.stream(free), IntStream.range(0, kept.length).filter(t -> forced[t]))
                .toArray();
        int[] original = Arrays.stream(order).map(test -> tests.get(kept[test])).toArray();
        return new Model(
                instance, free.length == kept.length ? matrix : matrix.select(order), groups, original, free.length);
    }

    /** Gives up when its work stops paying: a forced test that is missed is found again by the searches. */
    private static boolean[] findForced(Matrix matrix, int[] groups, int redundancy, Worker worker) {
        boolean[] forced = new boolean[matrix.testCount()];
        int[] separating = new int[matrix.testCount()];
        ClosePairs.find(matrix, groups, redundancy + 1, new ClosePairs.Visitor() {
            private long left = 10_000_000 + Math.min(200_000_000, 100 * matrix.size());

            @Override
            public boolean pair(int first, int second, int separated) {
                int count = matrix.separators().list(first, second, separating);
                for (int i = 0; i < count; i++) {
                    left += forced[separating[i]] ? 0 : 100_000;
                    forced[separating[i]] = true;
                }
                return worked(matrix.separators().work());
            }

            @Override
            public boolean worked(long nanos) {
                worker.charge(nanos);
                left -= nanos;
                return left > 0;
            }
        });
        return forced;
    }
}
