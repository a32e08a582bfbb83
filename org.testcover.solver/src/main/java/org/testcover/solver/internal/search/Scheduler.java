package org.testcover.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares a number of cores among engines by weight. A turn goes to the lane that has had the least work for its
 * weight. Since work is counted and not timed, the order of turns on one core is the same in every run.
 */
public final class Scheduler {
    /** The work done on one core before the others join, so that small instances have repeatable answers. */
    public static final long SOLO_WORK = 15_000_000;

    private static final long MIN_SLICE = 500_000;
    private static final long MAX_SLICE = 10_000_000;
    private static final long POLL_MILLIS = 5;
    private static final long GRACE_MILLIS = 60;
    private static final Executor THREADS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 2, TimeUnit.SECONDS, new SynchronousQueue<>(), job -> {
                Thread thread = new Thread(job, "tcover-search");
                thread.setDaemon(true);
                return thread;
            });

    private final int cores;
    private final long soloWork;
    private final List<Worker> ready = new ArrayList<>();
    private final List<Worker> asleep = new ArrayList<>();
    private volatile boolean stopped;
    private int running;
    private int alive;
    private long total;
    private @Nullable Throwable failure;

    public Scheduler(int cores, long soloWork) {
        this.cores = cores;
        this.soloWork = soloWork;
    }

    public synchronized void add(Lane lane, Consumer<Worker> job) {
        ready.add(new Worker(this, lane, 0, job));
    }

    /** Adds a worker for each core but the first, to start when the solo work is done. */
    public synchronized void addHelpers(Lane lane, Consumer<Worker> job) {
        for (int i = 1; i < cores; i++) {
            ready.add(new Worker(this, lane, soloWork, job));
        }
    }

    /** Runs the workers until {@link #stop()} is called or {@code isOver} holds, and passes on a worker's fault. */
    public synchronized void run(BooleanSupplier isOver) {
        boolean interrupted = false;
        try {
            dispatch();
            while (!stopped && running > 0 && !isOver.getAsBoolean()) {
                wait(POLL_MILLIS);
            }
            stop();
            // Native code should have returned before the caller is free to end the process.
            long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
            while (alive > 0 && System.nanoTime() < end) {
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            stop();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    public synchronized void stop() {
        stopped = true;
        ready.addAll(asleep);
        ready.forEach(worker -> worker.turn.release());
        ready.clear();
        asleep.clear();
        notifyAll();
    }

    boolean isStopped() {
        return stopped;
    }

    /** Ends the worker's turn and returns at its next one. Unless it is {@code awake}, it first needs waking. */
    void pause(Worker worker, BooleanSupplier awake) {
        synchronized (this) {
            worker.charge(0);
            (awake.getAsBoolean() ? ready : asleep).add(worker);
            endTurn(worker);
        }
        worker.turn.acquireUninterruptibly();
        worker.charge(0);
    }

    synchronized void wake(Lane lane) {
        for (int i = asleep.size() - 1; i >= 0; i--) {
            if (asleep.get(i).lane().equals(lane)) {
                ready.add(asleep.remove(i));
            }
        }
        dispatch();
    }

    private void endTurn(Worker worker) {
        worker.lane().account(worker.used);
        total += worker.used;
        worker.used = 0;
        running--;
        dispatch();
    }

    private void dispatch() {
        while (!stopped && running < (total < soloWork ? 1 : cores)) {
            Worker next = null;
            for (Worker worker : ready) {
                if (worker.notBefore <= total
                        && (next == null || worker.lane().clock() < next.lane().clock())) {
                    next = worker;
                }
            }
            if (next != null) {
                grant(next);
            } else if (running == 0 && !ready.isEmpty()) {
                total = ready.stream().mapToLong(w -> w.notBefore).min().orElseThrow();
            } else {
                return;
            }
        }
    }

    private void grant(Worker worker) {
        ready.remove(worker);
        running++;
        worker.slice = Math.max(MIN_SLICE, Math.min(MAX_SLICE, total / 32));
        if (worker.started) {
            worker.turn.release();
        } else {
            worker.started = true;
            alive++;
            THREADS.execute(() -> work(worker));
        }
    }

    private void work(Worker worker) {
        Throwable fault = null;
        try {
            worker.job.accept(worker);
        } catch (RuntimeException | Error e) {
            fault = e instanceof Worker.Stopped ? null : e;
        }
        synchronized (this) {
            if (fault != null) {
                failure = failure == null ? fault : failure;
                stop();
            }
            alive--;
            endTurn(worker);
            notifyAll();
        }
    }
}
