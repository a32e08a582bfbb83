package org.testcover.solver.analysis;

import java.util.Collections;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.testcover.solver.Instance;
import org.testcover.solver.Outcomes;
import org.testcover.solver.internal.pairs.Column;
import org.testcover.solver.internal.pairs.Partition;

/**
 * Open pairs when nothing is unknown and the redundancy is 1: the pairs within a class, less those that are also
 * within a group. Linear in the number of items.
 */
final class OpenClasses implements OpenPairs {
    private final int itemCount;
    private final @Nullable Column groups;
    private final int[] inPart;
    private final int[] taken;
    private Partition classes;
    private Partition withinGroups;

    OpenClasses(Instance instance) {
        itemCount = instance.itemCount();
        groups = instance.groups().isEmpty() ? null : groupsAsTest(instance);
        inPart = new int[itemCount];
        taken = new int[itemCount];
        classes = new Partition(0);
        withinGroups = classes;
        reset();
    }

    private static Column groupsAsTest(Instance instance) {
        int n = instance.itemCount();
        int[] items = IntStream.range(0, n).toArray();
        int[] outcomes = IntStream.of(items)
                .map(item -> instance.group(item) == Instance.NO_GROUP ? item : n + instance.group(item))
                .toArray();
        return Column.of(Outcomes.of(Collections.nCopies(n + instance.groups().size(), ""), outcomes), items, n);
    }

    @Override
    public void reset() {
        classes = new Partition(itemCount);
        if (groups != null) {
            withinGroups = new Partition(itemCount);
            withinGroups.refine(groups, 1);
        }
    }

    @Override
    public long gain(Column test) {
        return split(classes, test) - (groups == null ? 0 : split(withinGroups, test));
    }

    @Override
    public long add(Column test) {
        long gain = gain(test);
        classes.refine(test, 1);
        if (groups != null) {
            withinGroups.refine(test, 1);
        }
        return gain;
    }

    /** Each part is separated from what earlier parts have left of its class. */
    private long split(Partition partition, Column test) {
        long pairs = 0;
        for (int part = 1; part < test.parts(); part++) {
            for (int at = test.start(part), end = test.start(part + 1); at < end; at++) {
                int index = partition.classOf(test.item(at));
                // The item leaves the rest of its class, and rejoins those of its part that left before it.
                pairs += partition.size(index) - ++taken[index] - inPart[index]++;
            }
            for (int at = test.start(part), end = test.start(part + 1); at < end; at++) {
                inPart[partition.classOf(test.item(at))] = 0;
            }
        }
        for (int at = test.start(1); at < test.size(); at++) {
            taken[partition.classOf(test.item(at))] = 0;
        }
        return pairs;
    }

    /** At best, each class falls evenly into as many parts as the tests have patterns. */
    @Override
    public long reach(int tests, int outcomes) {
        long patterns = (long) Math.min(Math.max(1, itemCount), Math.pow(outcomes, tests));
        long pairs = 0;
        for (int index = 0; index < classes.count(); index++) {
            long size = classes.size(index);
            long each = size / patterns;
            pairs += size * (size - 1) / 2 - patterns * each * (each - 1) / 2 - size % patterns * each;
        }
        return pairs;
    }

    @Override
    public long work(Column test) {
        return 10 + (groups == null ? 3L : 6L) * test.size();
    }
}
