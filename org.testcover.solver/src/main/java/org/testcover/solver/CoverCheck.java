package org.testcover.solver;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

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
        Set<Integer> chosen = new TreeSet<>(cover);
        chosen.forEach(test -> Objects.checkIndex(test, instance.testCount()));
        return new CoverCheck(
                new PairChecker(instance, List.copyOf(chosen), instance.allowsInseparable()).find(),
                IntStream.range(0, instance.testCount())
                        .filter(test -> instance.isRequired(test) && !chosen.contains(test))
                        .boxed()
                        .toList(),
                chosen.stream().filter(instance::isForbidden).toList());
    }

    public boolean isCover() {
        return missed.isEmpty() && missingRequired.isEmpty() && usedForbidden.isEmpty();
    }
}
