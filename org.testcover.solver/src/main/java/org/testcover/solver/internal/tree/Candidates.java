package org.testcover.solver.internal.tree;

/** What a budget allows among candidate tests, given as a bit set over tests that are numbered cheapest first. */
public final class Candidates {
    private Candidates() {}

    /** The most candidates that the budget can buy. */
    public static int affordable(long[] candidates, long[] costs, long budget) {
        int count = 0;
        long left = budget;
        for (int word = 0; word < candidates.length; word++) {
            for (long rest = candidates[word]; rest != 0; rest &= rest - 1) {
                left -= costs[word << 6 | Long.numberOfTrailingZeros(rest)];
                if (left < 0) {
                    return count;
                }
                count++;
            }
        }
        return count;
    }

    /** Drops the candidates that the budget cannot buy together with {@code others} more. */
    public static void dropDear(long[] candidates, long[] costs, long budget, int others) {
        long left = budget;
        int bought = 0;
        for (int word = 0; word < candidates.length && bought < others; word++) {
            for (long rest = candidates[word]; rest != 0 && bought < others; rest &= rest - 1, bought++) {
                left -= costs[word << 6 | Long.numberOfTrailingZeros(rest)];
            }
        }
        // The caller can afford others + 1 candidates, so the cheapest `others` are within what is left.
        for (int word = candidates.length - 1; word >= 0; word--) {
            while (candidates[word] != 0) {
                int bit = 63 - Long.numberOfLeadingZeros(candidates[word]);
                if (costs[word << 6 | bit] <= left) {
                    return;
                }
                candidates[word] ^= 1L << bit;
            }
        }
    }
}
