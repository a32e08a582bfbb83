package org.testcover.solver.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
            return Verdict.yes(
                    best.cover(), METHOD, "the search found a cover of " + Wording.count(best.size(), "test"));
        }
        return least > bound
                ? Verdict.no(METHOD, "every cover has at least " + Wording.count(least, "test"))
                : Verdict.stopped(METHOD, "when the minimum was known to lie from " + least + " to " + best.size());
    }

    /**
     * Lets special searches and the general solver take ever longer turns, since none is always the quickest. That
     * costs a small multiple of the quickest one's time. A special search that gives no verdict has given up.
     */
    static Verdict inTurns(
            List<Function<Budget, Optional<Verdict>>> searches, Function<Solver, Verdict> general, Deadline deadline) {
        List<Function<Budget, Optional<Verdict>>> running = searches;
        for (long scale = 1; !running.isEmpty(); scale *= GROWTH) {
            List<Function<Budget, Optional<Verdict>>> unfinished = new ArrayList<>();
            for (Function<Budget, Optional<Verdict>> search : running) {
                try {
                    Optional<Verdict> verdict = search.apply(new Budget(FIRST_WORK * scale, deadline::isOver));
                    if (verdict.isPresent()) {
                        return verdict.get();
                    }
                } catch (Budget.Spent spent) {
                    unfinished.add(search);
                }
            }
            running = unfinished;
            if (!running.isEmpty()) {
                Verdict verdict = general.apply(deadline.solver().withTimeLimit(FIRST_TIME.multipliedBy(scale)));
                if (verdict.settled() || deadline.isOver()) {
                    return verdict;
                }
            }
        }
        return general.apply(deadline.solver());
    }
}
