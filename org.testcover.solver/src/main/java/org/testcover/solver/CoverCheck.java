package org.testcover.solver;

import java.util.List;

/**
 * Whether some tests form a cover, and if not, why.
 *
 * @param missed the pairs separated less often than needed; where inseparable pairs are allowed, a pair needs no more
 *     than the allowed tests can give
 * @param missingRequired required tests that were left out
 * @param usedForbidden forbidden tests that were chosen
 */
public record CoverCheck(Shortfall missed, List<Integer> missingRequired, List<Integer> usedForbidden) {
    /** Checks the tests with the given indexes. A test that is listed twice counts once. */
    public static CoverCheck of(Instance instance, List<Integer> cover) {
        throw new UnsupportedOperationException();
    }

    public boolean isCover() {
        return missed.isEmpty() && missingRequired.isEmpty() && usedForbidden.isEmpty();
    }
}
