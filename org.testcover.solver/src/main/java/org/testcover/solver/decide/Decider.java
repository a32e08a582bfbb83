package org.testcover.solver.decide;

import org.testcover.solver.Instance;
import org.testcover.solver.NotSeparableException;
import org.testcover.solver.Solver;

/**
 * Answers a {@link Question}, and stops as soon as it is settled. Immutable.
 *
 * <pre>{@code
 * Decision decision = new Decider(new Solver()).decide(instance, new Question(Parameterization.N_MINUS_K, 5));
 * }</pre>
 *
 * <p>The paper's methods need a {@linkplain Instance#isPlain() plain} instance. Any other goes to the general solver,
 * with every test counting 1.
 */
public final class Decider {
    private final Solver solver;
    private final boolean paperOnly;

    /** A decider with the solver's time limit, cancellation, threads and seed. */
    public Decider(Solver solver) {
        this(solver, false);
    }

    private Decider(Solver solver, boolean paperOnly) {
        this.solver = solver;
        this.paperOnly = paperOnly;
    }

    /** A decider that answers n - k by the paper's two rules and exhaustive search alone. For study: it is slow. */
    public Decider asInPaper() {
        return new Decider(solver, true);
    }

    /**
     * Decides the question. The cover of a yes has passed {@link org.testcover.solver.CoverCheck}.
     *
     * @throws NotSeparableException if the instance has no cover at all
     */
    public Decision decide(Instance instance, Question question) {
        return new Inquiry(instance, question, solver.start(), paperOnly).answer();
    }
}
