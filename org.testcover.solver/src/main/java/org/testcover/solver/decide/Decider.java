package org.testcover.solver.decide;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;
import org.testcover.solver.Solution;
import org.testcover.solver.Solver;
import org.testcover.solver.decide.Decision.Answer;

/** Answers a {@link Question}, within the time limit and cancellation of its solver. */
public final class Decider {
    private final Solver solver;

    public Decider(Solver solver) {
        this.solver = solver;
    }

    /** Throws {@link org.testcover.solver.NotSeparableException} if the instance has no cover at all. */
    public Decision decide(Instance instance, Question question) {
        InstanceBuilder unit = instance.toBuilder();
        instance.tests().forEach(test -> unit.cost(test, 1));
        long bound = question.bound(instance);
        Solution best = solver.solveAtMost(unit.build(), BigDecimal.valueOf(bound));
        Answer notYes = best.lowerBound().longValue() > bound ? Answer.NO : Answer.UNKNOWN;
        boolean yes = best.size() <= bound;
        return new Decision(
                instance,
                question,
                yes ? Answer.YES : notYes,
                yes ? best.cover() : List.of(),
                "general solver",
                "a minimum cover has between " + best.lowerBound() + " and " + best.size() + " tests",
                question.parameterization() == Parameterization.N_MINUS_K
                        ? Optional.of(new Decision.KernelSize(instance.itemCount(), instance.testCount()))
                        : Optional.empty(),
                List.of(),
                best.elapsed());
    }
}
