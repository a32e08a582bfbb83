package org.testcover.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded instances for property tests. Items are i0, i1, ... and tests t0, t1, ... */
public final class RandomInstances {
    private static final List<String> LABELS = List.of("a", "b", "c", "d", "e");

    private RandomInstances() {}

    /** Tests that hold each item with the given chance. Twins are allowed. */
    public static Instance plain(long seed, int items, int tests, double density) {
        SplittableRandom random = new SplittableRandom(seed);
        InstanceBuilder builder = start(seed, items).allowInseparable(true);
        for (int test = 0; test < tests; test++) {
            int[] members = IntStream.range(0, items)
                    .filter(item -> random.nextDouble() < density)
                    .toArray();
            builder.test("t" + test, Outcomes.ofSet(items, members));
        }
        return builder.build();
    }

    /** Up to the given size, with each option of the model on or off at random. It always has a cover. */
    public static Instance any(long seed, int maxItems, int maxTests) {
        SplittableRandom random = new SplittableRandom(seed);
        int items = Math.max(random.nextInt(maxItems + 1), random.nextInt(maxItems + 1));
        int tests = Math.max(random.nextInt(maxTests + 1), random.nextInt(maxTests + 1));
        return withOptions(random.nextLong(), items, tests);
    }

    /** Of exactly the given size, with each option of the model on or off at random. It always has a cover. */
    public static Instance withOptions(long seed, int items, int tests) {
        SplittableRandom random = new SplittableRandom(seed);
        InstanceBuilder builder = start(seed, items);
        int outcomes = random.nextInt(3) == 0 ? random.nextInt(3, LABELS.size() + 1) : 2;
        double unknown = random.nextInt(4) == 0 ? random.nextDouble(0.25) : 0;
        double density = random.nextDouble(0.15, 0.7);
        int costs = random.nextInt(5);
        boolean marks = random.nextInt(4) == 0;
        int[] values = new int[items];
        for (int test = 0; test < tests; test++) {
            boolean repeat = random.nextInt(12) == 0;
            for (int item = 0; item < items && !repeat; item++) {
                int known = random.nextDouble() < density ? random.nextInt(1, outcomes) : 0;
                values[item] = random.nextDouble() < unknown ? Outcomes.UNKNOWN : known;
            }
            String name = "t" + test;
            builder.test(name, Outcomes.of(LABELS.subList(0, outcomes), values));
            if (costs < 2) {
                builder.cost(name, BigDecimal.valueOf(random.nextInt(1, costs == 0 ? 5 : 2000), 2 * costs));
            }
            int mark = marks ? random.nextInt(8) : -1;
            if (mark == 0) {
                builder.require(name);
            } else if (mark == 1) {
                builder.forbid(name);
            }
        }
        int groups = random.nextInt(4) == 0 ? random.nextInt(1, 5) : 0;
        for (int item = 0; item < items && groups > 0; item++) {
            if (random.nextInt(5) > 0) {
                builder.group("g" + random.nextInt(groups), "i" + item);
            }
        }
        builder.redundancy(random.nextInt(4) == 0 ? random.nextInt(2, 4) : 1);
        boolean separable = builder.build().inseparable().isEmpty();
        return builder.allowInseparable(!separable || random.nextBoolean()).build();
    }

    private static InstanceBuilder start(long seed, int items) {
        return Instance.builder("seed " + seed)
                .items(IntStream.range(0, items).mapToObj(item -> "i" + item).toList());
    }
}
