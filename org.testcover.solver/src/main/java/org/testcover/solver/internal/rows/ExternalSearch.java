package org.testcover.solver.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.testcover.solver.internal.search.Incumbent;
import org.testcover.solver.internal.search.Search;
import org.testcover.solver.internal.search.Worker;
import org.testcover.solver.spi.RowSolver;

/**
 * Runs an installed {@link RowSolver} on lazily added pairs. Native code cannot be paused, so it gets turns of a fixed
 * and growing amount of work.
 */
public final class ExternalSearch {
    /** The work that the other engines do first: loading a native library takes longer than most solves. */
    public static final long NOT_BEFORE = 400_000_000;

    private static final long FIRST_TURN = 300_000_000;
    private static final long MAX_SIZE = 2_000_000;
    /** Up to here a double holds a bound with room for its tolerances. */
    private static final long MAX_COST = 1L << 40;

    private static final AtomicBoolean FAILURE_TOLD = new AtomicBoolean();

    private final Search search;
    private final Incumbent incumbent;
    private final Worker worker;

    public ExternalSearch(Search search, Worker worker) {
        this.search = search;
        this.incumbent = search.incumbent();
        this.worker = worker;
    }

    /** The first solver that loads, or null. A failure is told once in the life of the process. */
    public static @Nullable RowSolver load(Iterable<RowSolver> installed, Consumer<String> notices) {
        String name = "an engine";
        try {
            for (RowSolver solver : installed) {
                name = solver.name();
                solver.load();
                return solver;
            }
        } catch (LinkageError | RuntimeException | ServiceConfigurationError e) {
            if (!FAILURE_TOLD.getAndSet(true)) {
                notices.accept(name + " cannot be loaded (" + e.getMessage() + "); the other engines run without it");
            }
        }
        return null;
    }

    public void run(Consumer<String> notices) {
        RowSolver solver = load(ServiceLoader.load(RowSolver.class, RowSolver.class.getClassLoader()), notices);
        if (solver == null || incumbent.upper() > MAX_COST) {
            return;
        }
        RowPool pool = new RowPool(search, worker);
        Reducer reduced = pool.reduce();
        long allowance = FIRST_TURN;
        for (int attempt = 0; !pool.isFull(); ) {
            CoverProblem problem = reduced.problem();
            if (problem.size() > MAX_SIZE) {
                return;
            }
            Turn turn = new Turn(problem, reduced.taken());
            long work = solver.solve(turn.task(attempt, allowance), turn);
            boolean missed = turn.settle(pool);
            worker.spend(work);
            if (missed) {
                reduced = pool.reduce();
            } else {
                attempt++;
                allowance += Math.min(allowance, Long.MAX_VALUE / 4 - allowance);
            }
        }
    }

    /** One call. It ends at the first cover, which is checked afterwards, outside native code. */
    private final class Turn implements RowSolver.Listener {
        private final CoverProblem problem;
        private final int[] taken;
        private final long offset;
        private final List<int[]> covers = new ArrayList<>();
        private volatile boolean over;
        private volatile @Nullable RuntimeException fault;

        Turn(CoverProblem problem, int[] taken) {
            this.problem = problem;
            this.taken = taken;
            this.offset = search.model().cost(taken);
        }

        RowSolver.Task task(int attempt, long work) {
            long lower = incumbent.lower() - offset;
            long upper = incumbent.wanted() - offset;
            return new RowSolver.Task(
                    problem.costs(), problem.rows(), problem.needs(), lower, upper, search.seed(), attempt, work);
        }

        @Override
        public synchronized void cover(int[] columns) {
            if (!over) {
                covers.add(Incidence.join(taken, problem.toTests(columns)));
                over = true;
            }
        }

        @Override
        public void bound(long cost) {
            try {
                incumbent.raise(offset + cost, worker.lane());
            } catch (RuntimeException e) {
                fault = e;
                over = true;
            }
        }

        @Override
        public boolean isOver() {
            return over || worker.isStopped();
        }

        /** Offers the cover, or learns the pairs that it misses and returns true. */
        boolean settle(RowPool pool) {
            RuntimeException thrown = fault;
            if (thrown != null) {
                throw thrown;
            }
            for (int[] tests : covers) {
                if (!search.offerIfCover(tests, worker)) {
                    pool.learnFrom(tests);
                }
            }
            return !covers.isEmpty();
        }
    }
}
