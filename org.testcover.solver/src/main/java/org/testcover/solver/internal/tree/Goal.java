package org.testcover.solver.internal.tree;

import org.testcover.solver.internal.search.Worker;

/** The costs that a tree search still has to decide: from {@link #lower()} to {@link #wanted()}. Thread-safe. */
public interface Goal {
    /** Never falls. */
    long lower();

    /** Never rises. */
    long wanted();

    /** Takes a cover, and brings {@link #wanted()} below its cost. */
    void found(int[] cover, Worker worker);

    /** Takes the proof that no cover costs less than {@code bound}. */
    void proved(long bound);
}
