package org.testcover.solver.internal.search;

import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A thread that runs an engine while it has a turn. The engine is plain sequential code that reports its work here,
 * and is paused or ended inside those calls.
 */
public final class Worker {
    private final Scheduler scheduler;
    private final Lane lane;
    final Consumer<Worker> job;
    final long notBefore;
    final Semaphore turn = new Semaphore(0);
    boolean started;
    long slice;
    long used;

    Worker(Scheduler scheduler, Lane lane, long notBefore, Consumer<Worker> job) {
        this.scheduler = scheduler;
        this.lane = lane;
        this.notBefore = notBefore;
        this.job = job;
    }

    public Lane lane() {
        return lane;
    }

    /** Reports work, and lets another engine run if this turn is used up. Never call it while holding a lock. */
    public void spend(long nanos) {
        charge(nanos);
        if (used >= slice) {
            yieldTurn();
        }
    }

    public void yieldTurn() {
        scheduler.pause(this, () -> true);
    }

    /** Reports work without giving up the turn. */
    public void charge(long nanos) {
        used += nanos;
        if (scheduler.isStopped()) {
            throw Stopped.SIGNAL;
        }
    }

    public boolean isStopped() {
        return scheduler.isStopped();
    }

    /** Sleeps until the condition holds. Whoever makes it true must call {@link #wakeLane()}. */
    public void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            scheduler.pause(this, condition);
        }
    }

    public void wakeLane() {
        scheduler.wake(lane);
    }

    /** Unwinds an engine when the search is over. */
    static final class Stopped extends RuntimeException {
        static final Stopped SIGNAL = new Stopped();
        private static final long serialVersionUID = 1L;

        private Stopped() {
            super("stopped", null, false, false);
        }
    }
}
