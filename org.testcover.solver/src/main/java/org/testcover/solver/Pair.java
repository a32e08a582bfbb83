package org.testcover.solver;

/**
 * Two items that some tests separate less often than is needed.
 *
 * @param first the lower item index
 * @param second the higher item index
 * @param separated how many of the tests separate them
 * @param needed how many should
 */
public record Pair(int first, int second, int separated, int needed) {}
