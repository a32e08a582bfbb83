package org.testcover.solver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.testcover.solver.Instance;
import org.testcover.solver.Solver;

/** What the analyses count, pair by pair. */
final class ByDefinition {
    static final Solver SOLVER = new Solver().withThreads(1);
    static final Solver CANCELLED = SOLVER.withCancellation(() -> true);

    private ByDefinition() {}

    static int separations(Instance instance, List<Integer> tests, int a, int b) {
        int count = 0;
        for (int test : tests) {
            count += instance.outcomes(test).separates(a, b) ? 1 : 0;
        }
        return count;
    }

    /** Each pair counts as often as it is separated, up to the redundancy. */
    static long value(Instance instance, List<Integer> tests) {
        long value = 0;
        for (int a = 0; a < instance.itemCount(); a++) {
            for (int b = 0; b < a; b++) {
                if (instance.mustSeparate(a, b)) {
                    value += Math.min(instance.redundancy(), separations(instance, tests, a, b));
                }
            }
        }
        return value;
    }

    static List<Integer> with(List<Integer> tests, int test) {
        List<Integer> more = new ArrayList<>(tests);
        more.add(test);
        return more;
    }

    static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(item -> "i" + item).toList();
    }
}
