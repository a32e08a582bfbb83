package org.testcover.solver.internal.pairs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.testcover.solver.Outcomes;

/**
 * A test in canonical form: outcome 0 is the commonest and is not stored, and the others are numbered by their first
 * item. Two tests split the items alike exactly when their columns are equal.
 */
public final class Column {
    /** The part that holds the items whose outcome is unknown. Part {@code v >= 1} holds those of outcome v. */
    public static final int UNKNOWN_PART = 0;

    private final int[] items;
    private final int[] starts;

    private Column(int[] items, int[] starts) {
        this.items = items;
        this.starts = starts;
    }

    /**
     * The test on some of its items.
     *
     * @param renumbering each item's new number, rising from 0 without gaps, or -1 for an item that is left out
     */
    public static Column of(Outcomes test, int[] renumbering, int itemCount) {
        int[] items = test.listed();
        int[] values = new int[items.length];
        int[] counts = new int[Math.max(1, test.labels().size())];
        int[] first = new int[counts.length];
        int kept = 0;
        for (int item : items) {
            int number = renumbering[item];
            if (number >= 0) {
                int value = test.get(item);
                first[0] += number == first[0] ? 1 : 0;
                if (value > 0 && counts[value]++ == 0) {
                    first[value] = number;
                }
                values[kept] = value;
                items[kept++] = number;
            }
        }
        counts[0] = itemCount - kept;
        int common = 0;
        for (int value = 1; value < counts.length; value++) {
            if (counts[value] > counts[common] || (counts[value] == counts[common] && first[value] < first[common])) {
                common = value;
            }
        }
        if (common != 0) {
            int[] all = new int[itemCount];
            for (int i = 0; i < kept; i++) {
                all[items[i]] = values[i];
            }
            return group(IntStream.range(0, itemCount).toArray(), all, itemCount, counts, common);
        }
        return group(items, values, kept, counts, common);
    }

    private static Column group(int[] items, int[] values, int length, int[] counts, int common) {
        int[] partOf = new int[counts.length];
        int[] starts = new int[counts.length + 2];
        int parts = 1;
        for (int i = 0; i < length; i++) {
            int value = values[i];
            if (value == Outcomes.UNKNOWN) {
                starts[1]++;
            } else if (partOf[value] == 0 && value != common) {
                partOf[value] = parts++;
                starts[parts] = counts[value];
            }
        }
        starts = Arrays.copyOf(starts, parts + 1);
        for (int part = 0; part < parts; part++) {
            starts[part + 1] += starts[part];
        }
        int[] next = starts.clone();
        int[] grouped = new int[starts[parts]];
        for (int i = 0; i < length; i++) {
            if (values[i] != common) {
                grouped[next[values[i] < 0 ? UNKNOWN_PART : partOf[values[i]]]++] = items[i];
            }
        }
        return new Column(grouped, starts);
    }

    /** The number of parts, which is also the number of known outcomes when there is any. */
    public int parts() {
        return starts.length - 1;
    }

    /** Part {@code p} is {@code item(start(p))} up to but excluding {@code item(start(p + 1))}. */
    public int start(int part) {
        return starts[part];
    }

    public int item(int position) {
        return items[position];
    }

    /** How many items are stored: those whose outcome is not 0. */
    public int size() {
        return starts[starts.length - 1];
    }

    public boolean stores(int item) {
        for (int part = 0; part < parts(); part++) {
            if (Arrays.binarySearch(items, starts[part], starts[part + 1], item) >= 0) {
                return true;
            }
        }
        return false;
    }

    public boolean hasUnknowns() {
        return starts[1] > 0;
    }

    /** Every item's outcome, with {@link Outcomes#UNKNOWN}. */
    public int[] toArray(int itemCount) {
        int[] outcomes = new int[itemCount];
        for (int part = 0; part < parts(); part++) {
            for (int at = starts[part]; at < starts[part + 1]; at++) {
                outcomes[items[at]] = part == UNKNOWN_PART ? Outcomes.UNKNOWN : part;
            }
        }
        return outcomes;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column that && Arrays.equals(starts, that.starts) && Arrays.equals(items, that.items);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(items) + Arrays.hashCode(starts);
    }
}
