package org.testcover.solver.internal.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.testcover.solver.internal.pairs.Column;
import org.testcover.solver.internal.search.Model;
import org.testcover.solver.internal.search.Row;
import org.testcover.solver.internal.search.Search;
import org.testcover.solver.internal.search.Worker;

/** The tests worth a local search's time. Of thousands of markers, most are too rare to be in any small cover. */
final class Shortlist {
    private static final int STRONGEST = 1024;
    private static final int SPARE_FOR_HARD_PAIR = 8;

    private Shortlist() {}

    /** The tests that separate the most pairs for their cost, the best for each hard pair, and those given; ascending. */
    static int[] of(Search search, int[] given, Worker worker) {
        Model model = search.model();
        if (model.freeCount() <= 2 * STRONGEST) {
            return IntStream.range(0, model.freeCount()).toArray();
        }
        double[] worth = new double[model.freeCount()];
        Arrays.setAll(worth, test -> pairs(model.matrix().column(test), model.itemCount()) / model.costs()[test]);
        Comparator<Integer> bestFirst = Comparator.comparingDouble(test -> -worth[test]);
        BitSet listed = new BitSet();
        Arrays.stream(given).forEach(listed::set);
        IntStream.range(0, worth.length)
                .boxed()
                .sorted(bestFirst)
                .limit(STRONGEST)
                .forEach(listed::set);
        for (Row row : search.firstRows(worker)) {
            Arrays.stream(row.tests())
                    .boxed()
                    .sorted(bestFirst)
                    .limit((long) row.need() + SPARE_FOR_HARD_PAIR)
                    .forEach(listed::set);
            worker.charge(150L * row.tests().length);
        }
        worker.charge(300L * worth.length);
        return listed.stream().toArray();
    }

    private static double pairs(Column column, int items) {
        double pairs = 0;
        double earlier = items - column.size();
        for (int part = 1; part < column.parts(); part++) {
            int size = column.start(part + 1) - column.start(part);
            pairs += earlier * size;
            earlier += size;
        }
        return pairs;
    }
}
