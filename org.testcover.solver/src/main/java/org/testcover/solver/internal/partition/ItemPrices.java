package org.testcover.solver.internal.partition;

import java.util.Arrays;
import org.testcover.solver.internal.search.Model;

/**
 * The power bound with a price on each item, which is far stronger where tests are small or costs differ.
 *
 * <p>In each class, call a test's largest part outcome 0. A cover gives the class distinct words, so at most one item
 * has no other letter, and each part is the only other letter of at most one item. Every other item has two or more.
 * So for any prices p >= 0, with a part worth the sum of its prices plus their maximum, the parts of a cover are worth
 * at least 2 (sum - maximum) over the class. Moving that constraint into the cost gives a Lagrangian bound, whose
 * prices are improved by deflected subgradient steps.
 */
final class ItemPrices {
    /** Far above the rounding error of the sums, as a share of their terms. */
    private static final double ROUNDING = 1e-9;

    private static final double DEFLECTION = 0.6;

    private final long[] costs;
    private final Parts parts;
    private final double[] prices;
    private final double[] slope;
    private final double[] direction;
    private final double[] reduced;
    private final double[] bestReduced;
    private double best;
    private long work;

    ItemPrices(Model model) {
        costs = model.costs();
        parts = new Parts(model);
        prices = new double[model.itemCount()];
        slope = new double[prices.length];
        direction = new double[prices.length];
        reduced = new double[costs.length];
        bestReduced = new double[costs.length];
    }

    /** Takes up a node, starting from these prices. */
    void begin(Classes classes, int depth, long[] candidates, double[] start) {
        work += parts.collect(classes, depth, candidates);
        System.arraycopy(start, 0, prices, 0, prices.length);
        Arrays.fill(direction, 0);
        best = Double.NEGATIVE_INFINITY;
    }

    /**
     * Steps towards a bound of {@code target} until it is above {@code enough}. Returns the best bound on the cost
     * still to be paid, and leaves its prices in {@code bestPrices}.
     */
    double improve(double target, double enough, double stride, int steps, double[] bestPrices) {
        int[] items = parts.members;
        int count = parts.classStarts[parts.classCount];
        for (int step = 0; step < steps; step++) {
            double value = evaluate();
            if (value > best) {
                best = value;
                System.arraycopy(prices, 0, bestPrices, 0, prices.length);
                System.arraycopy(reduced, 0, bestReduced, 0, reduced.length);
                if (best > enough) {
                    break;
                }
            }
            double norm = 1e-3;
            for (int i = 0; i < count; i++) {
                int item = items[i];
                double move = slope[item] + DEFLECTION * direction[item];
                move = move < 0 && prices[item] == 0 ? 0 : move;
                direction[item] = move;
                norm += move * move;
            }
            double length = stride * Math.min(target - value, 2 * (target - best)) / norm;
            for (int i = 0; i < count; i++) {
                double price = prices[items[i]] + length * direction[items[i]];
                prices[items[i]] = price > 0 ? price : 0;
            }
            work += 10L * count + 5L * parts.testStarts[parts.testCount];
        }
        return best;
    }

    private double evaluate() {
        double earned = 0;
        double total = costs[costs.length - 1];
        for (int index = 0; index < parts.classCount; index++) {
            int dearest = parts.members[parts.classStarts[index]];
            double sum = 0;
            for (int at = parts.classStarts[index]; at < parts.classStarts[index + 1]; at++) {
                int item = parts.members[at];
                sum += prices[item];
                slope[item] = 2;
                dearest = prices[item] > prices[dearest] ? item : dearest;
            }
            earned += 2 * (sum - prices[dearest]);
            total += 2 * sum;
            slope[dearest] = 0;
        }
        double refunded = 0;
        int[] entries = parts.entries;
        for (int i = 0; i < parts.testCount; i++) {
            double worth = 0;
            // Prices are not negative, so their bits order as they do, and the maximum needs no branch.
            long highest = 0;
            for (int at = parts.testStarts[i], end = parts.testStarts[i + 1]; at < end; at++) {
                int entry = entries[at];
                double price = prices[entry >> 1];
                long ends = -(entry & 1);
                highest = Math.max(highest, Double.doubleToRawLongBits(price));
                worth += price + Double.longBitsToDouble(highest & ends);
                highest &= ~ends;
            }
            int test = parts.tests[i];
            reduced[test] = costs[test] - worth;
            if (reduced[test] < 0) {
                refunded -= reduced[test];
                total += worth;
                buy(i);
            }
        }
        return earned - refunded - ROUNDING * total;
    }

    private void buy(int place) {
        int dearest = -1;
        for (int at = parts.testStarts[place]; at < parts.testStarts[place + 1]; at++) {
            int item = parts.entries[at] >> 1;
            slope[item]--;
            dearest = dearest < 0 || prices[item] > prices[dearest] ? item : dearest;
            if ((parts.entries[at] & 1) != 0) {
                slope[dearest]--;
                dearest = -1;
            }
        }
    }

    /** By how much the best bound rises if the candidate is taken or, where negative, if it is left out. */
    double reducedCost(int test) {
        return bestReduced[test];
    }

    long work() {
        return work;
    }
}
