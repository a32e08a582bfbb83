package org.testcover.solver.internal.tree;

/**
 * The nodes on one path of a search tree, by depth. A node's branches are tests: each branch takes its test and does
 * without those of the branches before it. The root, at depth 0, has taken and excluded nothing.
 */
public interface Brancher {
    /** What {@link #expand} returns for a node that is a cover within the limit. */
    int COVER = -1;

    void reset();

    /** Keeps the test out of the node's later children. */
    void exclude(int depth, int test);

    /** Makes the child at {@code depth + 1} that takes the test, and then excludes it. */
    void take(int depth, int test);

    /**
     * Reduces and bounds the node, and returns its number of branches or {@link #COVER}. If the node leads to a cover
     * that costs at most {@code limit}, then so does one of the branches.
     */
    int expand(int depth, long limit);

    /** The branches that {@link #expand} counted, at the start of an array that stays as it is until the next call. */
    int[] branches(int depth);

    /** The cover at the end of a path that took these tests. */
    default int[] cover(int[] taken) {
        return taken;
    }

    /** The work done so far, in rough nanoseconds. */
    long work();
}
