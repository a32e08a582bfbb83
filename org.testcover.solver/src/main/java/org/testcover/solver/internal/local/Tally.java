package org.testcover.solver.internal.local;

import java.util.Arrays;

/**
 * A counter for every test, stored as bit planes, so that one word operation counts for 64 tests and the loops can be
 * vectorised. Each plane holds back one addend: two are added at once, which halves the carries at every level.
 */
final class Tally {
    private static final int PLANES = 40;

    private final long[][] planes;
    private final long[][] waiting;
    private final boolean[] isWaiting = new boolean[PLANES];
    private final long[] none;
    private long[] carry;
    private int height;
    private long passes;

    Tally(int words) {
        planes = new long[PLANES][words];
        waiting = new long[PLANES][words];
        none = new long[words];
        carry = new long[words];
    }

    void clear() {
        for (int plane = 0; plane < height; plane++) {
            Arrays.fill(planes[plane], 0);
        }
        height = 0;
    }

    /** Makes this a copy of a settled tally. */
    void copyFrom(Tally other) {
        for (int plane = 0; plane < Math.max(height, other.height); plane++) {
            System.arraycopy(other.planes[plane], 0, planes[plane], 0, none.length);
        }
        height = other.height;
        passes += height;
    }

    void add(long[] tests, int weight) {
        for (int rest = weight; rest != 0; rest &= rest - 1) {
            addAt(Integer.numberOfTrailingZeros(rest), tests);
        }
    }

    private void addAt(int level, long[] tests) {
        if (!isWaiting[level]) {
            System.arraycopy(tests, 0, waiting[level], 0, tests.length);
            isWaiting[level] = true;
            height = Math.max(height, level + 1);
            return;
        }
        long[] addend = tests;
        int plane = level;
        for (; isWaiting[plane]; plane++) {
            sum(planes[plane], waiting[plane], addend, carry);
            addend = carry;
            isWaiting[plane] = false;
            passes++;
        }
        carry = waiting[plane];
        waiting[plane] = addend;
        isWaiting[plane] = true;
        height = Math.max(height, plane + 1);
    }

    /** Adds in what is held back. */
    void settle() {
        Arrays.fill(carry, 0);
        for (int plane = 0; plane < height; plane++) {
            sum(planes[plane], isWaiting[plane] ? waiting[plane] : none, carry, carry);
            isWaiting[plane] = false;
        }
        passes += height + 2;
        if (!Arrays.equals(carry, none)) {
            System.arraycopy(carry, 0, planes[height++], 0, carry.length);
        }
    }

    private static void sum(long[] plane, long[] a, long[] b, long[] carries) {
        for (int word = 0; word < plane.length; word++) {
            long old = plane[word];
            long x = a[word];
            long y = b[word];
            plane[word] = old ^ x ^ y;
            carries[word] = (old & x) | ((old ^ x) & y);
        }
    }

    /** Keeps those of the tests that have the highest count in this settled tally, and returns that count. */
    long keepHighest(long[] tests) {
        long count = 0;
        for (int plane = height - 1; plane >= 0; plane--) {
            long[] bits = planes[plane];
            int word = 0;
            while (word < tests.length && (tests[word] & bits[word]) == 0) {
                word++;
            }
            if (word < tests.length) {
                count |= 1L << plane;
                for (word = 0; word < tests.length; word++) {
                    tests[word] &= bits[word];
                }
            }
        }
        passes += 2L * height;
        return count;
    }

    /** The work since the last call. */
    long takeWork() {
        long work = passes * (12 + none.length / 2);
        passes = 0;
        return work;
    }
}
