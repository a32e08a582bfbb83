package org.testcover.solver.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Predicate;

/** Holds a brancher to a known optimum with no cover to start from, so that any wrong pruning shows. */
public final class BrancherContract {
    private BrancherContract() {}

    /** @param isOptimal whether some tests are a cover that costs no more than the optimum */
    public static void check(String name, Brancher brancher, long optimum, Predicate<int[]> isOptimal) {
        assertThat(search(brancher, optimum - 1))
                .as("below the optimum of %s", name)
                .isNull();
        assertThat(search(brancher, optimum))
                .as("at the optimum of %s", name)
                .isNotNull()
                .matches(isOptimal);
        assertThat(search(brancher, 2 * optimum + 1))
                .as("above the optimum of %s", name)
                .isNotNull();
    }

    private static int[] search(Brancher brancher, long limit) {
        brancher.reset();
        return search(brancher, new int[0], limit);
    }

    private static int[] search(Brancher brancher, int[] taken, long limit) {
        int depth = taken.length;
        int count = brancher.expand(depth, limit);
        if (count == Brancher.COVER) {
            return brancher.cover(taken);
        }
        for (int branch = 0; branch < count; branch++) {
            int[] longer = Arrays.copyOf(taken, depth + 1);
            longer[depth] = brancher.branches(depth)[branch];
            brancher.take(depth, longer[depth]);
            int[] cover = search(brancher, longer, limit);
            if (cover != null) {
                return cover;
            }
        }
        return null;
    }
}
