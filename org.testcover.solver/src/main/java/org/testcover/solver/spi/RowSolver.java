package org.testcover.solver.spi;

/** A general solver for covering problems, found by {@link java.util.ServiceLoader}. It may be called concurrently. */
public interface RowSolver {
    /** Its name, for messages. */
    String name();

    /**
     * Loads what it needs.
     *
     * @throws LinkageError or a {@link RuntimeException} if it cannot run on this machine
     */
    void load();

    /** Searches on the calling thread, with the same outcome for the same task. Returns the work done. */
    long solve(Task task, Listener listener);

    /**
     * Choose columns at least cost so that each row holds as many of them as it needs. No array is to be changed.
     *
     * @param lower a cover that costs this much is as good as any
     * @param upper only covers that cost at most this much count; a bound above it says that there is none
     * @param attempt counts the earlier tasks of this search that ran out of work, so that it can vary its method
     * @param work how much it may do, in rough nanoseconds
     */
    record Task(long[] costs, int[][] rows, int[] needs, long lower, long upper, long seed, int attempt, long work) {}

    /** Hears of progress, from any thread. Its methods throw nothing. */
    interface Listener {
        void cover(int[] columns);

        /** No cover costs less. */
        void bound(long cost);

        /** Asked often. Once it is true, the search should return. */
        boolean isOver();
    }
}
