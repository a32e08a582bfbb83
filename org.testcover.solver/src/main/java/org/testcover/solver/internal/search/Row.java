package org.testcover.solver.internal.search;

import java.util.Arrays;

/**
 * What one pair asks of a cover: at least {@code need} of {@code tests}.
 *
 * @param tests free tests, ascending; not to be changed
 */
public record Row(int[] tests, int need) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Row row && need == row.need && Arrays.equals(tests, row.tests);
    }

    @Override
    public int hashCode() {
        int hash = need;
        for (int test : tests) {
            hash = hash * 0x9E3779B1 + test;
        }
        return hash;
    }
}
