package org.testcover.solver.internal.partition;

import org.testcover.solver.internal.search.Incumbent;
import org.testcover.solver.internal.search.Lane;
import org.testcover.solver.internal.search.Model;
import org.testcover.solver.internal.search.Search;
import org.testcover.solver.internal.search.Worker;
import org.testcover.solver.internal.tree.Crew;
import org.testcover.solver.internal.tree.Goal;

/** The exact engine for tests that split the items evenly, where counting bounds are strong and LP bounds are not. */
public record PartitionSearch(Incumbent incumbent, Lane lane) implements Goal {
    private static final long MAX_CELLS_ON_PATH = 8_000_000;

    /** Whether a cover is exactly a set of tests that leaves no class of two, and a path of the tree fits in memory. */
    public static boolean suits(Search search) {
        Model model = search.model();
        long depth = Math.min(model.itemCount(), search.incumbent().upper() / model.costs()[0]);
        return model.hasClasses()
                && !model.hasGroups()
                && depth * (model.itemCount() + model.freeCount()) <= MAX_CELLS_ON_PATH;
    }

    public static void run(Search search, Crew crew, Worker worker) {
        Incumbent incumbent = search.incumbent();
        Goal goal = new PartitionSearch(incumbent, worker.lane());
        crew.lead(worker, () -> new PartitionBrancher(search.model()), goal, incumbent.isDeciding());
    }

    @Override
    public long lower() {
        return incumbent.lower();
    }

    @Override
    public long wanted() {
        return incumbent.wanted();
    }

    @Override
    public void found(int[] cover, Worker worker) {
        incumbent.offer(cover, worker);
    }

    @Override
    public void proved(long bound) {
        incumbent.raise(bound, lane);
    }
}
