package org.testcover.solver.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.testcover.solver.Solution;
import org.testcover.solver.Solver;

/**
 * Covers that are as cheap as a solution's.
 *
 * @param covers each ascending; the solution's own comes first, and the others follow in ascending order
 * @param complete whether it is proven that these are all the minimum covers
 */
public record Alternatives(List<List<Integer>> covers, boolean complete) {
    /** The limit that asks for every cover. No list is longer than this, or holds over ten million tests in all. */
    public static final int ALL = 100_000;

    public Alternatives {
        covers = covers.stream().map(List::copyOf).toList();
    }

    /**
     * Lists up to {@code limit} covers, the solution's own included. When the solution is not proven minimum, only
     * covers that differ from it in one test are looked for, and the list is never complete.
     */
    public static Alternatives of(Solution best, int limit, Solver solver) {
        if (limit < 1) {
            throw new IllegalArgumentException("the number of covers must be at least 1, not " + limit);
        }
        return Enumeration.run(best, limit, solver, Enumeration.PATIENCE);
    }

    /** The tests that every listed cover has, ascending. If the list is complete, no minimum cover does without. */
    public List<Integer> inEveryCover() {
        Set<Integer> shared = new HashSet<>(covers.get(0));
        covers.forEach(cover -> shared.retainAll(new HashSet<>(cover)));
        return shared.stream().sorted().toList();
    }
}
