package org.testcover.solver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testcover.solver.analysis.ByDefinition.CANCELLED;
import static org.testcover.solver.analysis.ByDefinition.SOLVER;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;
import org.testcover.solver.Outcomes;
import org.testcover.solver.RandomInstances;

class KeyTest {
    /** Follows the item, and where its outcome is unknown, every outcome that it might really have. */
    private static void follow(Key key, int item, Key.Target target, int after) {
        Instance instance = key.instance();
        if (target instanceof Key.Result result) {
            assertThat(result.items()).as(instance.name()).contains(item).isSorted();
            assertThat(!result.finished()
                            || result.items().stream()
                                    .noneMatch(other -> instance.mustSeparate(item, other)
                                            && ByDefinition.separations(instance, instance.allowedTests(), item, other)
                                                    > 0))
                    .as(instance.name())
                    .isTrue();
            return;
        }
        int index = ((Key.Next) target).step();
        assertThat(index).isGreaterThan(after);
        Key.Step step = key.steps().get(index);
        Outcomes test = instance.outcomes(step.test());
        for (int outcome = 0; outcome < test.labels().size(); outcome++) {
            if (test.get(item) == outcome || test.get(item) == Outcomes.UNKNOWN) {
                Integer shown = outcome;
                List<Key.Branch> taken = step.branches().stream()
                        .filter(b -> b.outcomes().contains(shown))
                        .toList();
                assertThat(taken).as(instance.name()).hasSize(1);
                follow(key, item, taken.get(0).target(), index);
            }
        }
    }

    private static void assertFindsEveryItem(Key key) {
        IntStream.range(0, key.instance().itemCount()).forEach(item -> follow(key, item, key.start(), -1));
        assertThat(key.tests()).noneMatch(key.instance()::isForbidden);
    }

    @Test
    void findsEveryItemWhateverItsUnknownOutcomesReallyAre() {
        for (int seed = 0; seed < 600; seed++) {
            Key key = Key.of(RandomInstances.any(seed, 25, 9), SOLVER);
            assertThat(key.isComplete()).isTrue();
            assertFindsEveryItem(key);
        }
    }

    @Test
    void aCoverTellsAsMuchAsAllTests() {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.any(seed, 12, 10);
            List<Integer> cover = SOLVER.solve(instance).cover();
            Key key = Key.of(instance, cover, SOLVER);
            assertThat(cover.containsAll(key.tests())).isTrue();
            assertFindsEveryItem(key);
        }
    }

    @Test
    void losesNoItemWhenCutShort() {
        for (int seed = 0; seed < 100; seed++) {
            AtomicInteger asks = new AtomicInteger(seed);
            assertFindsEveryItem(Key.of(
                    RandomInstances.withOptions(seed, 20, 8),
                    SOLVER.withCancellation(() -> asks.decrementAndGet() < 0)));
        }
        assertThat(Key.of(RandomInstances.plain(1, 8, 8, 0.5), CANCELLED).isComplete())
                .isFalse();
    }

    @Test
    void looksPastAnEvenSplitThatLeadsNowhere() {
        Instance instance = Instance.builder("Trap")
                .items("1", "2", "3", "4", "5", "6", "7", "8")
                .test("tempting", "1", "2", "3", "5")
                .test("low", "1", "2", "3", "4")
                .test("odd", "1", "3", "5", "7")
                .test("pair", "1", "2", "5", "6")
                .build();
        assertThat(Key.of(instance, SOLVER).longest()).isEqualTo(3);
    }

    @Test
    void leavesADearTestForTheItemsThatNeedIt() {
        Instance instance = Instance.builder("Dear")
                .items("a", "b", "c")
                .test("lab", Map.of("a", "1", "b", "2", "c", "3"))
                .test("look", "a")
                .cost("lab", 40)
                .build();
        assertThat(Key.of(instance, SOLVER).steps()).extracting(Key.Step::test).containsExactly(1, 0);
    }

    @Test
    void stopsAtAGroupAndJoinsOutcomesThatEndInIt() {
        Instance instance = Instance.builder("Caps")
                .items("a", "b", "c")
                .test("cap", Map.of("a", "brown", "b", "red", "c", "white"))
                .group("edible", "a", "c")
                .build();
        Key key = Key.of(instance, SOLVER);
        Key.Step step = key.steps().get(0);
        assertThat(key.labels(step, step.branches().get(0))).containsExactly("brown", "white");
        assertThat(step.branches())
                .extracting(branch -> key.names((Key.Result) branch.target()))
                .containsExactly(List.of("edible"), List.of("b"));
    }

    @Test
    void aKeyThousandsOfStepsDeepNeedsNoDeepStack() throws InterruptedException {
        InstanceBuilder builder = Instance.builder("Chain").items(ByDefinition.names(2_000));
        ByDefinition.names(1_999).forEach(item -> builder.test("is " + item, item));
        AtomicInteger longest = new AtomicInteger();
        Thread small = new Thread(
                null, () -> longest.set(Key.of(builder.build(), SOLVER).longest()), "small", 160_000);
        small.start();
        small.join();
        assertThat(longest).hasValue(1_999);
    }
}
