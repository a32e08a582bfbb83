package org.testcover.solver.analysis;

import java.util.List;
import java.util.Optional;
import org.testcover.solver.Instance;
import org.testcover.solver.Pair;
import org.testcover.solver.Solver;

/**
 * Why each test of a cover is there, and what could stand in for it.
 *
 * @param roles one for each test, in the order given
 * @param complete false if the work was stopped: then witnesses may be missing, counts may be too low, and no
 *     substitutes are named
 */
public record Roles(List<Role> roles, boolean complete) {
    public Roles {
        roles = List.copyOf(roles);
    }

    /**
     * One test of a cover.
     *
     * @param witness a pair that is separated too seldom without this test; empty if the rest of the cover would do,
     *     as can happen to a required test
     * @param pairCount how many such pairs there are
     * @param substitutes the tests, ascending, that cost no more and leave a cover when one of them replaces this one.
     *     Two swaps at once need not leave a cover. A required test has none.
     */
    public record Role(int test, Optional<Pair> witness, long pairCount, List<Integer> substitutes) {
        public Role {
            substitutes = List.copyOf(substitutes);
        }
    }

    /** Looks only at the pairs that the cover separates no more often than needed. The tests must be a cover. */
    public static Roles of(Instance instance, List<Integer> cover, Solver solver) {
        return new RoleSearch(instance, cover, solver.start()).run();
    }
}
