package org.testcover.solver.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.testcover.solver.internal.search.Incumbent;
import org.testcover.solver.internal.search.MissedPairs;
import org.testcover.solver.internal.search.Row;
import org.testcover.solver.internal.search.Search;
import org.testcover.solver.internal.search.Worker;

/**
 * Local search with row weighting (Gao, Yao, Weise and Li, 2015) on lazily added pairs. It keeps the cost below the
 * best cover's, swaps tests to separate a missed pair, and gives pairs that stay missed more and more weight.
 */
public final class RowWeighting {
    private static final int SAMPLE = 96;
    private static final long MAX_SIZE = 4_000_000;

    private final Incumbent incumbent;
    private final Worker worker;
    private final long[] costs;
    private final double[] perCost;
    private final MissedPairs missed;
    private final SplittableRandom random;
    private final long[] movedAt;
    private final int batch;
    private WeightedRows rows;
    private long step = 2;

    public RowWeighting(Search search, Worker worker) {
        this.incumbent = search.incumbent();
        this.worker = worker;
        costs = search.model().costs();
        perCost = new double[costs.length];
        Arrays.setAll(perCost, test -> 1.0 / costs[test]);
        missed = new MissedPairs(search.model(), worker, search.seed());
        random = new SplittableRandom(search.seed());
        movedAt = new long[costs.length];
        batch = 50 + search.model().itemCount() / 4;
        rows = new WeightedRows(costs, incumbent.best());
        for (Row row : search.firstRows(worker)) {
            rows.addRow(row);
        }
    }

    public void run() {
        long room = MAX_SIZE + rows.size();
        while (true) {
            if (rows.openCount() > 0) {
                swap();
            } else {
                int[] tests = rows.chosen();
                List<Row> more = missed.hardest(tests, batch);
                if (more.isEmpty()) {
                    incumbent.offer(tests, worker);
                    if (tests.length == 0) {
                        return;
                    }
                    dropOne();
                } else if (rows.size() > room) {
                    rows = rows.tightOnes();
                    room = MAX_SIZE + rows.size();
                }
                more.forEach(rows::addRow);
            }
            worker.spend(rows.takeWork());
        }
    }

    private void swap() {
        step++;
        long upper = incumbent.upper();
        while (rows.chosenCount() > 0 && rows.cost() + costs[0] >= upper) {
            dropOne();
        }
        int best = -1;
        double bestGain = -1;
        for (int test : rows.openRow(random.nextInt(rows.openCount()))) {
            if (!rows.isChosen(test)) {
                // A test that was just dropped, or whose rows have not changed since, comes back only as a last resort.
                double gain =
                        movedAt[test] >= step - 1 || !rows.hasChanged(test) ? 0 : rows.score(test) * perCost[test];
                if (gain > bestGain || (gain == bestGain && movedAt[test] < movedAt[best])) {
                    best = test;
                    bestGain = gain;
                }
            }
        }
        rows.choose(best);
        movedAt[best] = step;
        while (rows.cost() >= upper) {
            dropOne();
        }
        rows.weighOpenRows();
    }

    private void dropOne() {
        int count = rows.chosenCount();
        int best = -1;
        double bestLoss = Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(count, SAMPLE); i++) {
            int test = rows.chosenAt(count <= SAMPLE ? i : random.nextInt(count));
            double loss = movedAt[test] >= step - 1 ? Double.MAX_VALUE : rows.score(test) * perCost[test];
            if (loss < bestLoss || (loss == bestLoss && movedAt[test] < movedAt[best])) {
                best = test;
                bestLoss = loss;
            }
        }
        rows.drop(best);
        movedAt[best] = step;
        worker.charge(50 + 6L * Math.min(count, SAMPLE));
    }
}
