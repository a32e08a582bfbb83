package org.testcover.solver.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.testcover.solver.Instance;

/** Items side by side with those from which they need not be told apart. */
final class Grouping {
    private Grouping() {}

    /** Each item's group. */
    static int[] of(Instance instance) {
        return IntStream.range(0, instance.itemCount()).map(instance::group).toArray();
    }

    /** The items ordered by group, and ascending within each. */
    static int[] order(int[] groups) {
        long[] keys = new long[groups.length];
        Arrays.setAll(keys, item -> (long) groups[item] << 32 | item);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** Where the group that begins at {@code start} ends in that order. An item without a group stands alone. */
    static int end(int[] groups, int[] order, int start) {
        int group = groups[order[start]];
        int end = start + 1;
        while (end < order.length && group != Instance.NO_GROUP && groups[order[end]] == group) {
            end++;
        }
        return end;
    }

    /** How many pairs share no group. */
    static long pairCount(Instance instance) {
        int[] seen = new int[instance.groups().size()];
        long pairs = 0;
        for (int item = 0; item < instance.itemCount(); item++) {
            pairs += item - (instance.group(item) == Instance.NO_GROUP ? 0 : seen[instance.group(item)]++);
        }
        return pairs;
    }
}
