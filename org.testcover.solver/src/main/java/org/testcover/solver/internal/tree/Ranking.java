package org.testcover.solver.internal.tree;

import java.util.Arrays;
import org.testcover.solver.internal.pairs.Bits;

/** Tests by falling worth, where the worth of a cover's tests must add up to some need. */
public final class Ranking {
    private static final int NEARLY_SORTED = 160;
    private static final int PRICE_STEPS = 7;

    // The negated worth above the test's number, so that ascending order puts the best first.
    private final long[] keys;
    private int count;

    public Ranking(int tests) {
        keys = new long[tests];
    }

    public void clear() {
        count = 0;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public void add(int test, int worth) {
        keys[count++] = (long) -worth << 32 | test;
    }

    /** Quickest when the tests were added in about the right order. */
    public void sort() {
        if (count > NEARLY_SORTED) {
            Arrays.sort(keys, 0, count);
            return;
        }
        for (int i = 1; i < count; i++) {
            long key = keys[i];
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }

    /** The total worth of the best {@code most} that are among the candidates. */
    public long total(long[] candidates, int most) {
        long total = 0;
        for (int i = 0, left = most; i < count && left > 0; i++) {
            if (Bits.get(candidates, (int) keys[i])) {
                total += worth(i);
                left--;
            }
        }
        return total;
    }

    /** Writes the best {@code most} that are among the candidates, and returns their number. */
    public int list(long[] candidates, int most, int[] into) {
        int listed = 0;
        for (int i = 0; i < count && listed < most; i++) {
            int test = (int) keys[i];
            into[listed] = test;
            listed += (int) (candidates[test >> 6] >>> test) & 1;
        }
        return listed;
    }

    /**
     * Drops the candidates too weak to be among {@code most} tests that meet the need, and returns how many tests can
     * be the best of such a selection.
     */
    public int trim(long need, int most, long[] candidates) {
        long window = 0;
        for (int i = 0; i < Math.min(count, most); i++) {
            window += worth(i);
        }
        if (window < need) {
            return 0;
        }
        while (count > most && window - worth(most - 1) + worth(count - 1) < need) {
            Bits.clear(candidates, (int) keys[--count]);
        }
        int leaders = 0;
        for (; leaders < count && window >= need; leaders++) {
            window += (leaders + most < count ? worth(leaders + most) : 0) - worth(leaders);
        }
        return leaders;
    }

    /**
     * Whether the budget might buy the need, dropping the candidates with which it cannot. At any price p of worth in
     * cost, a selection is worth at most p * budget plus each test's surplus, worth - p * cost, where that is positive.
     */
    public boolean canBuy(long need, long[] costs, long budget, long[] candidates) {
        double enough = need * (1 - 1e-9);
        double low = 0;
        double high = 2.0 * need / Math.max(1, budget);
        double bestPrice = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int step = 0; step < PRICE_STEPS && best >= enough; step++) {
            double price = (low + high) / 2;
            double bound = price * budget;
            long spent = 0;
            for (int i = 0; i < count; i++) {
                long cost = costs[(int) keys[i]];
                if (worth(i) > price * cost) {
                    bound += worth(i) - price * cost;
                    spent += cost;
                }
            }
            if (bound < best) {
                best = bound;
                bestPrice = price;
            }
            low = spent > budget ? price : low;
            high = spent > budget ? high : price;
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (best + Math.min(0, worth(i) - bestPrice * costs[(int) keys[i]]) >= enough) {
                keys[kept++] = keys[i];
            } else {
                Bits.clear(candidates, (int) keys[i]);
            }
        }
        count = kept;
        return kept > 0;
    }

    private long worth(int place) {
        return -(keys[place] >> 32);
    }
}
