package org.testcover.solver.internal.tree;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One search of a whole tree for covers up to a cost. Its tasks are subtrees, each written as the steps from the root:
 * {@code test} takes a test and {@code ~test} excludes it.
 */
final class Round {
    final Supplier<Brancher> branchers;
    final Goal goal;
    private final long cap;
    private final Queue<int[]> tasks = new ArrayDeque<>();
    private volatile int queued;
    private volatile int unfinished;
    private volatile long work;

    Round(Supplier<Brancher> branchers, Goal goal, long cap) {
        this.branchers = branchers;
        this.goal = goal;
        this.cap = cap;
        add(new int[0]);
    }

    /** The most that a cover may cost. It only falls, so a finished round has refuted its last value. */
    long limit() {
        return Math.min(cap, goal.wanted());
    }

    synchronized void add(int[] steps) {
        tasks.add(steps);
        unfinished = unfinished + 1;
        queued = tasks.size();
    }

    synchronized int @Nullable [] poll() {
        int[] steps = tasks.poll();
        queued = tasks.size();
        return steps;
    }

    synchronized void finish(long done) {
        work = work + done;
        unfinished = unfinished - 1;
    }

    int queued() {
        return queued;
    }

    boolean isFinished() {
        return unfinished == 0;
    }

    long work() {
        return work;
    }
}
