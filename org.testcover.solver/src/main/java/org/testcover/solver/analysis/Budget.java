package org.testcover.solver.analysis;

import java.time.Duration;
import org.testcover.solver.Instance;
import org.testcover.solver.Solver;

/**
 * The tests that separate the most pairs when only so many may be chosen. Costs play no part.
 *
 * @param size how many tests were allowed, required ones included
 * @param curve the chosen tests with the gain of each; fewer than {@code size} when no further test gains anything
 * @param upperBound no {@code size} tests separate more than this, counted as the curve counts
 */
public record Budget(int size, Curve curve, long upperBound, Duration elapsed) {
    /**
     * Searches until the choice is proven best or the solver's limit is reached. Inseparable pairs are no error here.
     *
     * @throws IllegalArgumentException with a message for the user, if the size is below 1 or below the number of
     *     required tests
     */
    public static Budget of(Instance instance, int size, Solver solver) {
        return new BudgetSearch(instance, size, solver, Gains.ROOM).run(BudgetSearch.FIRST_PAUSE);
    }

    /** Whether no other choice separates more. */
    public boolean isProven() {
        return curve.separated() >= upperBound;
    }
}
