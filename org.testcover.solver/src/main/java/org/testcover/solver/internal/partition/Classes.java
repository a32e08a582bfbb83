package org.testcover.solver.internal.partition;

/** The classes of two or more items at each depth of a path. Depth 0 has those of the forced tests. */
sealed interface Classes permits MaskClasses, ListClasses {
    /** Makes the classes at {@code depth + 1}. */
    void refine(int depth, int test);

    /** Writes the classes one after another, each from {@code starts[i]} on, and returns their number. */
    int list(int depth, int[] items, int[] starts);

    /** The size of the largest class, or at most 1 if there is none. */
    int largest(int depth);

    /** The power that the classes need from this many tests. */
    long need(int depth, int tests);

    /**
     * Drops the candidates that leave a class above {@code capacity}, if there is a way to do so that is much quicker
     * than {@link #power}, and tells whether there was.
     */
    boolean filter(int depth, int capacity, long[] candidates);

    /** The test's power, or 0 if it leaves a class above {@code capacity}. */
    int power(int depth, int test, int capacity);

    /**
     * Looks at about {@code effort} pairs within classes for the one that the fewest candidates separate, and returns
     * their number after writing them to {@code separating}.
     */
    int hardestPair(int depth, long[] candidates, int effort, long[] separating);

    /** The work done so far, in rough nanoseconds. */
    long work();
}
