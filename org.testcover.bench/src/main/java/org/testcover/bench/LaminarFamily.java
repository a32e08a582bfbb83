package org.testcover.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;
import org.testcover.solver.Outcomes;

/** Seeded test covers in which no two tests cross, but for a few that are planted. Items and tests are shuffled. */
enum LaminarFamily {
    /** Every set is cut at random into two to four parts, down to single items. */
    BUSHY,
    /** Every set sheds one item, so the sets form a chain and their summed size is quadratic in n. */
    PATH_LIKE;

    /** The planted tests are random sets of the given sizes, so they cross many others and tie them together. */
    Instance instance(int n, int[] plantedSizes, long seed) {
        Random random = new Random(seed);
        List<Integer> shuffled = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(shuffled, random);
        int[] items = shuffled.stream().mapToInt(Integer::intValue).toArray();
        List<Outcomes> tests = new ArrayList<>();
        if (this == BUSHY) {
            cut(items, 0, n, random, tests);
        } else {
            IntStream.range(1, n).forEach(size -> tests.add(Outcomes.ofSet(n, Arrays.copyOf(items, size))));
        }
        // Drawn as fractions, so that the tests lie alike at every n.
        Random places = new Random(seed);
        for (int size : plantedSizes) {
            tests.add(Outcomes.ofSet(
                    n,
                    places.doubles(size).mapToInt(at -> items[(int) (at * n)]).toArray()));
        }
        Collections.shuffle(tests, random);
        InstanceBuilder builder = Instance.builder(name())
                .items(shuffled.stream().map(item -> "i" + item).toList());
        for (int test = 0; test < tests.size(); test++) {
            builder.test("t" + test, tests.get(test));
        }
        return builder.build();
    }

    private static void cut(int[] items, int from, int to, Random random, List<Outcomes> tests) {
        if (to - from < 2) {
            return;
        }
        IntStream inner = random.ints(random.nextInt(1, 4), from + 1, to);
        int start = from;
        for (int end :
                IntStream.concat(inner, IntStream.of(to)).distinct().sorted().toArray()) {
            tests.add(Outcomes.ofSet(items.length, Arrays.copyOfRange(items, start, end)));
            cut(items, start, end, random, tests);
            start = end;
        }
    }
}
