package org.testcover.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testcover.dsl.Texts.meaning;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.testcover.dsl.Texts;
import org.testcover.dsl.syntax.Formatter;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;
import org.testcover.solver.Outcomes;
import org.testcover.solver.RandomInstances;

class InstanceWriterTest {
    @Property(tries = 500, seed = "1")
    void anyInstanceReadsBack(@ForAll long seed) {
        assertReadsBack(RandomInstances.any(seed, 60, 8));
    }

    @Test
    void anyNameReadsBack() {
        InstanceBuilder builder = Instance.builder("a \"name\"\n").items(Texts.AWKWARD);
        int[] each = IntStream.range(0, Texts.AWKWARD.size()).toArray();
        Texts.AWKWARD.forEach(name -> builder.test(name, Outcomes.of(Texts.AWKWARD, each))
                .group(name, name)
                .require(name));
        assertThat(assertReadsBack(builder.build()).outcomes(0).labels()).isEqualTo(Texts.AWKWARD);
    }

    @Test
    void zeroAndOneBecomeASetAndRunsBecomeRanges() {
        Instance instance = Instance.builder("X")
                .items("1", "2", "3", "5", "6")
                .test("t", Outcomes.of(List.of("1", "0"), 0, 0, 0, 1, Outcomes.UNKNOWN))
                .build();
        assertThat(InstanceWriter.write(instance)).isEqualTo("""
                instance X {
                  items 1..3, 5, 6

                  test t = {1..3} unknown {6}
                }
                """);
    }

    @Test
    void aLargeInstanceLeavesOutEachCommonestOutcome() {
        Random random = new Random(1);
        InstanceBuilder builder = Instance.builder("X")
                .items(IntStream.range(0, 2_000).mapToObj(i -> "s" + i).toList());
        for (int test = 0; test < 501; test++) {
            int[] calls =
                    random.ints(2_000, -1, 100).map(value -> Math.min(value, 2)).toArray();
            builder.test("m" + test, Outcomes.of(List.of("AA", "AB", "BB"), calls));
        }
        assertThat(assertReadsBack(builder.allowInseparable(true).build())
                        .outcomes(0)
                        .labels())
                .containsExactly("other", "AA", "AB");
    }

    private static Instance assertReadsBack(Instance instance) {
        String text = InstanceWriter.write(instance);
        Instance read = Texts.parse(text).instances().get(0).instance().orElseThrow();
        assertThat(meaning(read)).isEqualTo(meaning(instance));
        assertThat(Formatter.format(text).orElseThrow()).isEqualTo(text);
        return read;
    }
}
