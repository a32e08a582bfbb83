package org.testcover.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.testcover.solver.Solution;
import org.testcover.solver.Solver;

/** One search as a user watches it: it hears Ctrl-C, and on a terminal it shows a line of progress. */
final class Search implements AutoCloseable {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(60);
    private static final int MOST_THREADS = 1_024;
    private static final long TICK_MILLIS = 250;

    private final Console console;
    private final Solver solver;
    private final long started = System.nanoTime();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile @Nullable Solution best;

    private Search(Solver settings, Console console) {
        this.console = console;
        this.solver = settings.withCancellation(console.interrupts::isRequested)
                .withProgress(solution -> best = solution)
                .withNotices(notice -> console.tell("tcover: note: " + notice));
    }

    /** The solver that the options ask for. */
    static Solver settings(Arguments arguments) {
        Solver solver = new Solver().withTimeLimit(arguments.seconds(Option.TIME_LIMIT, DEFAULT_LIMIT));
        Integer threads = arguments.integer(Option.THREADS, 1, MOST_THREADS);
        Long seed = arguments.wholeNumber(Option.SEED, Long.MIN_VALUE, Long.MAX_VALUE);
        return solver.withThreads(threads == null ? solver.threads() : threads)
                .withSeed(seed == null ? solver.seed() : seed);
    }

    static Search start(Solver settings, Console console) {
        Search search = new Search(settings, console);
        Thread watcher = new Thread(search::watch, "tcover-progress");
        watcher.setDaemon(true);
        watcher.start();
        return search;
    }

    Solver solver() {
        return solver;
    }

    /** Says why a result is not final. */
    static void explainStop(Solver settings, Console console) {
        if (console.interrupts.isRequested()) {
            console.tell("tcover: interrupted before the search was finished");
        } else if (!settings.timeLimit().isZero()) {
            BigDecimal seconds =
                    BigDecimal.valueOf(settings.timeLimit().toNanos(), 9).stripTrailingZeros();
            console.tell("tcover: not settled within the time limit of " + seconds.toPlainString()
                    + " s; `--time-limit 0` searches to the end");
        }
    }

    private void watch() {
        try {
            // A search that is over at once does not pay for setting up signals.
            if (finished.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                return;
            }
            boolean canStop = console.interrupts.listen();
            while (console.terminal && !finished.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                show(canStop);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void show(boolean canStop) {
        Solution now = best;
        String state = now == null
                ? "searching"
                : now.isOptimal()
                        ? "minimum " + now.cost().toPlainString() + ", still working"
                        : "best " + now.cost().toPlainString() + ", lower bound "
                                + now.lowerBound().toPlainString();
        String keys = console.interrupts.isRequested() ? "  (stopping)" : canStop ? "  (Ctrl-C stops)" : "";
        if (finished.getCount() > 0) {
            console.status(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started) + " s: " + state + keys);
        }
    }

    @Override
    public synchronized void close() {
        finished.countDown();
        console.status("");
    }
}
