package org.testcover.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PairCheckerTest {
    @Property(tries = 2000, seed = "1")
    void theCheckAgreesWithBruteForce(@ForAll long seed) {
        Instance instance = RandomInstances.any(seed, 10, 10);
        List<Integer> tests = some(instance, seed);
        assertThat(CoverCheck.of(instance, tests).isCover()).isEqualTo(BruteForce.isCover(instance, tests));
    }

    @Property(tries = 1500, seed = "2")
    void theWayForLargeInstancesFindsThePairsOfTheDefinition(@ForAll long seed, @ForAll boolean lenient) {
        Instance instance = RandomInstances.any(seed, 70, 14);
        List<Integer> tests = some(instance, seed).stream()
                .filter(test -> !instance.isForbidden(test))
                .toList();
        PairChecker checker = new PairChecker(instance, tests, lenient);
        assertThat(checker.byClasses()).isEqualTo(checker.byDefinition());
    }

    @Test
    void manyTwinsAreCountedWithoutBeingListed() {
        Instance instance = RandomInstances.plain(1, 100_000, 0, 0.5);
        assertThat(instance.inseparable().pairCount()).isEqualTo(100_000L * 99_999 / 2);
        assertThat(instance.inseparable().pairs()).hasSize(Shortfall.MAX_LISTED);
        assertThat(instance.inseparable().classes()).hasSize(1);
    }

    private static List<Integer> some(Instance instance, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        double share = random.nextDouble(0.3, 1);
        return IntStream.range(0, instance.testCount())
                .filter(test -> random.nextDouble() < share)
                .boxed()
                .toList();
    }
}
