package org.testcover.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What one test says of every item: an index into {@link #labels()}, or {@link #UNKNOWN}. Immutable.
 *
 * <p>Outcome 0 is "the rest". A test that is a set gives its members 1 and all other items 0, and takes memory in
 * proportion to its members.
 */
public final class Outcomes {
    /** The outcome that separates an item from nothing. */
    public static final int UNKNOWN = -1;

    /** The labels of a test that is a set of items. */
    public static final List<String> NO_YES = List.of("no", "yes");

    private static final int[] NO_INTS = {};
    private static final byte[] NO_BYTES = {};

    private final int itemCount;
    private final List<String> labels;
    private final int listedCount;
    private final int unknownCount;
    // Whichever is smaller is filled: a byte for every item, or the listed items with their outcomes.
    private final byte[] dense;
    private final int[] items;
    private final int[] values;

    private Outcomes(int itemCount, List<String> labels, int[] items, int[] values) {
        this.itemCount = itemCount;
        this.labels = List.copyOf(labels);
        this.listedCount = items.length;
        int unknown = 0;
        for (int value : values) {
            if (value < UNKNOWN || value >= labels.size()) {
                throw new IllegalArgumentException("outcome " + value + " has no label among " + labels.size());
            }
            unknown += value == UNKNOWN ? 1 : 0;
        }
        if (labels.isEmpty() && items.length < itemCount) {
            throw new IllegalArgumentException("outcome 0 has no label");
        }
        this.unknownCount = unknown;
        boolean useDense = labels.size() <= Byte.MAX_VALUE && 8L * items.length > itemCount;
        this.dense = useDense ? new byte[itemCount] : NO_BYTES;
        this.items = useDense ? NO_INTS : items;
        this.values = useDense ? NO_INTS : values;
        for (int i = 0; useDense && i < items.length; i++) {
            dense[items[i]] = (byte) values[i];
        }
    }

    /** A test that holds {@code members}, given in any order, and no other item. */
    public static Outcomes ofSet(int itemCount, int... members) {
        int[] ones = new int[members.length];
        Arrays.fill(ones, 1);
        return ofListed(itemCount, NO_YES, members, ones);
    }

    /** A test that gives item {@code i} the outcome {@code outcomes[i]}. */
    public static Outcomes of(List<String> labels, int... outcomes) {
        int count = 0;
        for (int outcome : outcomes) {
            count += outcome != 0 ? 1 : 0;
        }
        int[] items = new int[count];
        int[] values = new int[count];
        for (int item = 0, next = 0; next < count; item++) {
            items[next] = item;
            values[next] = outcomes[item];
            next += outcomes[item] != 0 ? 1 : 0;
        }
        return new Outcomes(outcomes.length, labels, items, values);
    }

    /**
     * A test that gives {@code items[i]} the outcome {@code outcomes[i]} and every other item outcome 0.
     *
     * @throws IllegalArgumentException if an item is given two different outcomes
     */
    public static Outcomes ofListed(int itemCount, List<String> labels, int[] items, int[] outcomes) {
        if (items.length != outcomes.length) {
            throw new IllegalArgumentException(items.length + " items but " + outcomes.length + " outcomes");
        }
        long[] cells = new long[items.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (long) Objects.checkIndex(items[i], itemCount) << 32 | (outcomes[i] & 0xffffffffL);
        }
        Arrays.sort(cells);
        int[] sorted = new int[cells.length];
        int[] values = new int[cells.length];
        int count = 0;
        for (int i = 0; i < cells.length; i++) {
            int item = (int) (cells[i] >>> 32);
            if (i > 0 && item == (int) (cells[i - 1] >>> 32)) {
                if (cells[i] != cells[i - 1]) {
                    throw new IllegalArgumentException("item " + item + " has two outcomes");
                }
            } else if ((int) cells[i] != 0) {
                sorted[count] = item;
                values[count++] = (int) cells[i];
            }
        }
        return new Outcomes(itemCount, labels, Arrays.copyOf(sorted, count), Arrays.copyOf(values, count));
    }

    public int itemCount() {
        return itemCount;
    }

    /** The outcomes' names, by index. Some may be given to no item. */
    public List<String> labels() {
        return labels;
    }

    /** The item's outcome, or {@link #UNKNOWN}. */
    public int get(int item) {
        if (dense.length > 0) {
            return dense[item];
        }
        int at = Arrays.binarySearch(items, Objects.checkIndex(item, itemCount));
        return at < 0 ? 0 : values[at];
    }

    /** Whether both outcomes are known and differ. */
    public boolean separates(int first, int second) {
        int a = get(first);
        int b = get(second);
        return a != b && a != UNKNOWN && b != UNKNOWN;
    }

    /** Every item's outcome, in a new array. */
    public int[] toArray() {
        int[] all = new int[itemCount];
        for (int item = 0; item < dense.length; item++) {
            all[item] = dense[item];
        }
        for (int i = 0; i < items.length; i++) {
            all[items[i]] = values[i];
        }
        return all;
    }

    /** The items whose outcome is not 0, unknown ones included, ascending, in a new array: a set's members. */
    public int[] listed() {
        if (dense.length == 0) {
            return items.clone();
        }
        int[] listed = new int[listedCount];
        for (int item = 0, next = 0; next < listedCount; item++) {
            listed[next] = item;
            next += dense[item] != 0 ? 1 : 0;
        }
        return listed;
    }

    /** The length of {@link #listed()}. */
    public int listedCount() {
        return listedCount;
    }

    public int unknownCount() {
        return unknownCount;
    }

    /** How many items have each outcome, by index. */
    public int[] counts() {
        int[] counts = new int[labels.size()];
        for (byte value : dense) {
            if (value > 0) {
                counts[value]++;
            }
        }
        for (int value : values) {
            if (value > 0) {
                counts[value]++;
            }
        }
        if (counts.length > 0) {
            counts[0] = itemCount - listedCount;
        }
        return counts;
    }

    /** How many different known outcomes the items have. Below two, the test separates nothing. */
    public int distinctCount() {
        int distinct = 0;
        for (int count : counts()) {
            distinct += count > 0 ? 1 : 0;
        }
        return distinct;
    }
}
