package org.testcover.solver.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.testcover.solver.internal.pairs.Bits;

class TallyTest {
    @Property(tries = 300, seed = "4")
    void itFindsTheHighestWeightedCount(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] counts = new long[128];
        Tally first = new Tally(2);
        Tally second = new Tally(2);
        addSome(second, new long[128], random);
        addSome(first, counts, random);
        second.copyFrom(first);
        addSome(second, counts, random);
        long highest = Arrays.stream(counts).max().orElseThrow();
        long[] tests = {-1, -1};
        assertThat(second.keepHighest(tests)).isEqualTo(highest);
        assertThat(tests)
                .isEqualTo(Bits.of(
                        128,
                        IntStream.range(0, 128)
                                .filter(test -> counts[test] == highest)
                                .toArray()));
    }

    private static void addSome(Tally tally, long[] counts, SplittableRandom random) {
        for (int left = random.nextInt(40); left > 0; left--) {
            long[] tests = {random.nextLong(), random.nextLong()};
            int weight = random.nextInt(1, random.nextBoolean() ? 3 : 1000);
            tally.add(tests, weight);
            Arrays.setAll(counts, test -> counts[test] + (Bits.get(tests, test) ? weight : 0));
        }
        tally.settle();
    }
}
