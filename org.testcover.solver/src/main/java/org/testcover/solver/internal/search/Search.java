package org.testcover.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the engines of one solve share. */
public final class Search {
    private final Model model;
    private final Incumbent incumbent;
    private final long seed;
    private @Nullable List<Row> firstRows;

    public Search(Model model, Incumbent incumbent, long seed) {
        this.model = model;
        this.incumbent = incumbent;
        this.seed = seed;
    }

    public Model model() {
        return model;
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    public long seed() {
        return seed;
    }

    /** Offers tests that cover some of the pairs if they cover all, and tells whether they do. */
    public boolean offerIfCover(int[] tests, Worker worker) {
        boolean isCover = new MissedPairs(model, worker, seed).sample(tests, 1).length == 0;
        if (isCover) {
            incumbent.offer(tests, worker);
        }
        return isCover;
    }

    /**
     * The rows that the engines on lazily added pairs begin with: all pairs that the forced tests leave if they are
     * few, as in a reduced instance, and otherwise the hardest, up to a size in proportion to the items.
     */
    public synchronized List<Row> firstRows(Worker worker) {
        if (firstRows == null) {
            MissedPairs missed = new MissedPairs(model, worker, seed);
            int n = model.itemCount();
            int affordable = 30_000_000 / (100 + model.matrix().separators().work());
            long[] pairs = missed.hardestFirst(missed.sample(new int[0], Math.max(2 * n, affordable)));
            long room = pairs.length <= n ? 20_000_000 : 2_000 + Math.min(40L * n, 300L * model.freeCount());
            List<Row> rows = new ArrayList<>();
            for (int i = 0; i < pairs.length && room > 0; i++) {
                rows.add(missed.row(pairs[i]));
                room -= rows.get(i).tests().length;
            }
            firstRows = List.copyOf(rows);
        }
        return firstRows;
    }
}
