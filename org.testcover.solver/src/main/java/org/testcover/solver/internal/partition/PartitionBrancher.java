package org.testcover.solver.internal.partition;

import java.util.Arrays;
import org.testcover.solver.internal.pairs.Bits;
import org.testcover.solver.internal.search.Model;
import org.testcover.solver.internal.search.PowerTable;
import org.testcover.solver.internal.tree.Brancher;
import org.testcover.solver.internal.tree.Candidates;
import org.testcover.solver.internal.tree.Ranking;

/**
 * A node is the partition that the tests taken induce. With k tests of at most q outcomes left, a candidate must leave
 * no class above q^(k-1), and the k strongest must have the power that the classes need ({@link PowerTable}). It
 * branches on the strongest tests or on those that separate one pair, whichever are fewer.
 */
final class PartitionBrancher implements Brancher {
    /** With this few tests left, the time to find the hardest of all pairs is not won back. */
    private static final int NEAR_LEAF = 3;

    private final Classes classes;
    private final long[] costs;
    private final boolean unitCosts;
    private final boolean balanced;
    private final int[] capacities = new int[33];
    private final long[] separating;
    private Node[] nodes;
    private long work;

    PartitionBrancher(Model model) {
        int outcomes = model.matrix().maxOutcomes();
        classes = outcomes == 2 && model.itemCount() <= MaskClasses.MAX_ITEMS
                ? new MaskClasses(model)
                : new ListClasses(model);
        costs = model.costs();
        unitCosts = model.hasUnitCosts();
        balanced = 4 * model.matrix().size()
                > (long) model.itemCount() * model.matrix().testCount();
        Arrays.setAll(capacities, tests -> PowerTable.capacity(tests, outcomes));
        separating = new long[Bits.words(costs.length)];
        nodes = new Node[] {new Node(costs.length)};
    }

    @Override
    public void reset() {
        Bits.fill(nodes[0].candidates, costs.length);
        nodes[0].ranking.clear();
    }

    @Override
    public void exclude(int depth, int test) {
        Bits.clear(nodes[depth].candidates, test);
    }

    @Override
    public void take(int depth, int test) {
        if (depth + 1 == nodes.length) {
            nodes = Arrays.copyOf(nodes, depth + 2);
            nodes[depth + 1] = new Node(costs.length);
        }
        Node parent = nodes[depth];
        Node child = nodes[depth + 1];
        Bits.clear(parent.candidates, test);
        Bits.copy(parent.candidates, child.candidates);
        child.cost = parent.cost + costs[test];
        child.ranking.clear();
        classes.refine(depth, test);
    }

    @Override
    public int expand(int depth, long limit) {
        Node node = nodes[depth];
        long[] candidates = node.candidates;
        long budget = limit - node.cost;
        int largest = classes.largest(depth);
        if (budget < 0 || largest <= 1) {
            return budget < 0 ? 0 : COVER;
        }
        int left = unitCosts ? (int) Math.min(budget, costs.length) : Candidates.affordable(candidates, costs, budget);
        int fewest = 1;
        while (capacities[fewest] < largest) {
            fewest++;
        }
        if (fewest > left) {
            return 0;
        }
        if (!unitCosts) {
            Candidates.dropDear(candidates, costs, budget, fewest - 1);
        }
        int capacity = capacities[Math.min(left, capacities.length) - 1];
        boolean filtered = classes.filter(depth, capacity, candidates);
        if (filtered && Bits.countCommon(candidates, candidates) < fewest) {
            return 0;
        }
        // Balanced tests have much the same power, so after the filter the bound seldom pays for itself.
        if (filtered && balanced) {
            classes.hardestPair(depth, candidates, left <= NEAR_LEAF ? 24 : Integer.MAX_VALUE, separating);
            return Bits.list(separating, node.branches);
        }
        int strongest = rank(depth, left, capacity, budget);
        if (strongest > 1 && classes.hardestPair(depth, candidates, Integer.MAX_VALUE, separating) < strongest) {
            return node.ranking.list(separating, costs.length, node.branches);
        }
        return node.ranking.list(candidates, strongest, node.branches);
    }

    /** Ranks the candidates by power and returns how many of them can be the strongest test of a cover. */
    private int rank(int depth, int left, int capacity, long budget) {
        Node node = nodes[depth];
        long[] candidates = node.candidates;
        long need = classes.need(depth, left);
        Ranking above = nodes[Math.max(0, depth - 1)].ranking;
        // Refining never raises a test's power, so the parent's ranking bounds this one.
        if (!above.isEmpty() && above.total(candidates, left) < need) {
            return 0;
        }
        int count = above.isEmpty()
                ? Bits.list(candidates, node.branches)
                : above.list(candidates, costs.length, node.branches);
        Ranking ranking = node.ranking;
        for (int i = 0; i < count; i++) {
            int test = node.branches[i];
            int power = classes.power(depth, test, capacity);
            if (power > 0) {
                ranking.add(test, power);
            } else {
                Bits.clear(candidates, test);
            }
        }
        ranking.sort();
        work += (unitCosts ? 12L : 40L) * count;
        if (!unitCosts && !ranking.canBuy(need, costs, budget, candidates)) {
            return 0;
        }
        return ranking.trim(need, left, candidates);
    }

    @Override
    public int[] branches(int depth) {
        return nodes[depth].branches;
    }

    @Override
    public long work() {
        return work + classes.work();
    }

    private static final class Node {
        final long[] candidates;
        final int[] branches;
        final Ranking ranking;
        long cost;

        Node(int tests) {
            candidates = new long[Bits.words(tests)];
            branches = new int[tests];
            ranking = new Ranking(tests);
        }
    }
}
