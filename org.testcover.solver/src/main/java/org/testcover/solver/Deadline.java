package org.testcover.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** A running time limit and a cancellation in one, from {@link Solver#start()}. Safe to ask from any thread. */
public final class Deadline {
    private static final Duration CENTURY = Duration.ofDays(36_525);

    private final long started = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final Solver solver;
    private final BooleanSupplier cancelled;
    private final long nanos;

    Deadline(Solver solver, BooleanSupplier cancelled) {
        this.solver = solver;
        this.cancelled = cancelled;
        Duration limit = solver.timeLimit();
        this.nanos = limit.isZero() || limit.compareTo(CENTURY) > 0 ? Long.MAX_VALUE : limit.toNanos();
    }

    /** Whether time is up, the work was cancelled, or the thread that started it was interrupted. */
    public boolean isOver() {
        return System.nanoTime() - started >= nanos || cancelled.getAsBoolean() || caller.isInterrupted();
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** The solver for one step: it stops when this deadline is over. */
    public Solver solver() {
        return solver.withTimeLimit(Duration.ZERO).withCancellation(this::isOver);
    }
}
