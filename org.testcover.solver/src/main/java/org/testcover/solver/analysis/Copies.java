package org.testcover.solver.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;
import org.testcover.solver.Solution;
import org.testcover.solver.internal.pairs.Column;

/**
 * An instance with one test for each lot that splits the items alike at one cost, and without tests that split nothing.
 * At redundancy 1 a minimum cover holds at most one of a lot, and any will do. Linked markers make such lots large.
 */
final class Copies {
    private final Solution original;
    private final List<List<Integer>> lots = new ArrayList<>();
    private final Solution merged;

    private record Likeness(Column column, BigDecimal cost) {}

    /** The solution must be a minimum. */
    Copies(Solution best) {
        original = best;
        Instance instance = best.instance();
        int[] items = IntStream.range(0, instance.itemCount()).toArray();
        int[] lotOf = new int[instance.testCount()];
        Map<Likeness, Integer> known = new HashMap<>();
        for (int test : instance.allowedTests()) {
            Column column = Column.of(instance.outcomes(test), items, items.length);
            if (column.parts() > 1 || instance.isRequired(test)) {
                lotOf[test] = instance.redundancy() > 1 || instance.isRequired(test)
                        ? lots.size()
                        : known.computeIfAbsent(new Likeness(column, instance.cost(test)), key -> lots.size());
                if (lotOf[test] == lots.size()) {
                    lots.add(new ArrayList<>());
                }
                lots.get(lotOf[test]).add(test);
            }
        }
        List<Integer> cover =
                best.cover().stream().map(test -> lotOf[test]).sorted().toList();
        merged = new Solution(firstOfEachLot(instance), cover, best.lowerBound(), best.elapsed());
    }

    private Instance firstOfEachLot(Instance instance) {
        InstanceBuilder builder = Instance.builder(instance.name()).items(instance.items());
        for (List<Integer> lot : lots) {
            int test = lot.get(0);
            String name = instance.tests().get(test);
            builder.test(name, instance.outcomes(test)).cost(name, instance.cost(test));
            if (instance.isRequired(test)) {
                builder.require(name);
            }
        }
        for (int item = 0; item < instance.itemCount(); item++) {
            if (instance.group(item) != Instance.NO_GROUP) {
                builder.group(
                        instance.groups().get(instance.group(item)),
                        instance.items().get(item));
            }
        }
        return builder.redundancy(instance.redundancy())
                .allowInseparable(instance.allowsInseparable())
                .build();
    }

    /** The same solution in the smaller instance. */
    Solution merged() {
        return merged;
    }

    /** How many of the original's covers this one stands for. */
    double count(List<Integer> cover) {
        return cover.stream().mapToDouble(lot -> lots.get(lot).size()).reduce(1, (a, b) -> a * b);
    }

    /** Up to {@code limit} of the original's covers: its own, and then one for each of these in turn, for variety. */
    List<List<Integer>> expand(List<List<Integer>> covers, int limit) {
        Set<List<Integer>> expanded = new LinkedHashSet<>(List.of(original.cover()));
        List<List<Integer>> fertile = new ArrayList<>(covers);
        // The solution's own cover has had its first turn.
        fertile.add(fertile.remove(0));
        for (int turn = 0; !fertile.isEmpty() && expanded.size() < limit; turn++) {
            for (int i = 0; i < fertile.size() && expanded.size() < limit; i++) {
                expanded.add(variant(fertile.get(i), turn));
            }
            int made = turn + 1;
            fertile.removeIf(cover -> count(cover) <= made);
        }
        return List.copyOf(expanded);
    }

    /** The number's digits, in the mixed radix of the lots' sizes, pick the copies. */
    private List<Integer> variant(List<Integer> cover, int number) {
        List<Integer> tests = new ArrayList<>();
        int rest = number;
        for (int lot : cover) {
            tests.add(lots.get(lot).get(rest % lots.get(lot).size()));
            rest /= lots.get(lot).size();
        }
        return tests.stream().sorted().toList();
    }
}
