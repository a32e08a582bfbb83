package org.testcover.bench.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.testcover.solver.Instance;

/** What the field's tools do: take the test that separates the most open pairs for its cost, until none is left. */
final class PlainGreedy {
    private PlainGreedy() {}

    static long cost(Instance instance, List<Integer> forced) {
        int n = instance.itemCount();
        List<Integer> chosen = new ArrayList<>(forced);
        // Each item's open partners among the items before it, as bit sets.
        long[][] open = new long[n][];
        for (int item = 0; item < n; item++) {
            open[item] = new long[item / 64 + 1];
            for (int other = 0; other < item; other++) {
                open[item][other >> 6] |= instance.mustSeparate(item, other) ? 1L << other : 0;
            }
        }
        forced.forEach(test -> separate(instance, test, open, true));
        List<Integer> candidates = new ArrayList<>(instance.allowedTests());
        candidates.removeAll(new HashSet<>(forced));
        // Gains only fall, so a test whose old gain is below the best need not be counted again.
        double[] gains = new double[instance.testCount()];
        Arrays.fill(gains, Double.POSITIVE_INFINITY);
        while (true) {
            int best = -1;
            double bestGain = 0;
            for (int test : candidates) {
                if (gains[test] > bestGain) {
                    gains[test] = separate(instance, test, open, false)
                            / instance.cost(test).doubleValue();
                    best = gains[test] > bestGain ? test : best;
                    bestGain = Math.max(bestGain, gains[test]);
                }
            }
            if (best < 0) {
                return instance.cost(chosen).longValueExact();
            }
            chosen.add(best);
            separate(instance, best, open, true);
        }
    }

    private static long separate(Instance instance, int test, long[][] open, boolean close) {
        int[] outcomes = instance.outcomes(test).toArray();
        long[][] alike = new long[instance.outcomes(test).labels().size()][outcomes.length / 64 + 1];
        long[] known = new long[outcomes.length / 64 + 1];
        long count = 0;
        for (int item = 0; item < outcomes.length; item++) {
            if (outcomes[item] >= 0) {
                long[] same = alike[outcomes[item]];
                for (int word = 0; word < open[item].length; word++) {
                    long separated = open[item][word] & known[word] & ~same[word];
                    count += Long.bitCount(separated);
                    open[item][word] ^= close ? separated : 0;
                }
                known[item >> 6] |= 1L << item;
                same[item >> 6] |= 1L << item;
            }
        }
        return count;
    }
}
