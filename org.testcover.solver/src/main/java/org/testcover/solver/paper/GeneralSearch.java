package org.testcover.solver.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.function.Function;
import org.testcover.solver.Deadline;
import org.testcover.solver.Instance;
import org.testcover.solver.Solution;
import org.testcover.solver.Solver;

/** Asks the general solver whether an instance with unit costs has a cover within a bound. */
public final class GeneralSearch {
    static final String METHOD = "general solver";

    private static final long FIRST_WORK = 40_000_000;
    private static final Duration FIRST_TIME = Duration.ofMillis(500);
    private static final int GROWTH = 4;

    private GeneralSearch() {}

    /** Stops as soon as the question is settled. */
    public static Verdict atMost(Instance instance, long bound, Solver solver) {
        Solution best = solver.solveAtMost(instance, BigDecimal.valueOf(bound));
        long least = best.lowerBound().setScale(0, RoundingMode.CEILING).longValueExact();
        if (best.size() <= bound) {
            return Verdict.yes(best.cover(), METHOD, "it found a cover of " + Wording.count(best.size(), "test"));
        }
        return least > bound
                ? Verdict.no(METHOD, "every cover has at least " + Wording.count(least, "test"))
                : Verdict.stopped(METHOD, "when the minimum was known to lie from " + least + " to " + best.size());
    }

    /**
     * Lets a special search and the general solver take ever longer turns, since neither is always the quicker. That
     * costs a small multiple of the quicker one's time.
     */
    static Verdict inTurns(Function<Budget, Verdict> special, Function<Solver, Verdict> general, Deadline deadline) {
        for (long scale = 1; ; scale *= GROWTH) {
            try {
                return special.apply(new Budget(FIRST_WORK * scale, deadline::isOver));
            } catch (Budget.Spent spent) {
                Verdict verdict = general.apply(deadline.solver().withTimeLimit(FIRST_TIME.multipliedBy(scale)));
                if (verdict.settled() || deadline.isOver()) {
                    return verdict;
                }
            }
        }
    }
}
