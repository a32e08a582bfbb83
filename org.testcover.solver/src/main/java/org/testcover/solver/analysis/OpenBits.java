package org.testcover.solver.analysis;

import java.util.Arrays;
import org.testcover.solver.internal.pairs.Bits;
import org.testcover.solver.internal.pairs.Column;

/**
 * Open pairs under unknowns or redundancy: for each item, a bit for every other item. To count a large instance in
 * bounded memory it can hold a band of the rows instead, with only the bits of later items.
 */
final class OpenBits implements OpenPairs {
    private final int[] groups;
    private final int[] byGroup;
    private final int redundancy;
    private final int words;
    private final long[] open;
    // In binary, a plane for each digit: how many separations a pair needs after the next one.
    private final long[][] spare;
    private final long[] others;
    private final long[] stored;
    private int from;
    private int to;
    private boolean band;

    /** Holds every row if there is room for as many as there are items; otherwise call {@link #moveTo}. */
    OpenBits(int[] groups, int redundancy, int rows) {
        this.groups = groups;
        this.redundancy = redundancy;
        words = Bits.words(groups.length);
        open = new long[rows * words];
        spare = new long[Bits.toCount(redundancy)][open.length];
        others = new long[words];
        stored = new long[words];
        byGroup = Grouping.order(groups);
        to = rows;
        reset();
    }

    /** Starts afresh on the pairs whose lower item is in this range. Only {@link #add} is then meaningful. */
    void moveTo(int first, int end) {
        from = first;
        to = end;
        band = true;
        reset();
    }

    @Override
    public void reset() {
        Bits.fill(others, groups.length);
        for (int start = 0, end; start < byGroup.length; start = end) {
            end = Grouping.end(groups, byGroup, start);
            for (int at = start; at < end; at++) {
                Bits.clear(others, byGroup[at]);
            }
            for (int at = start; at < end; at++) {
                openRow(byGroup[at]);
            }
            for (int at = start; at < end; at++) {
                Bits.set(others, byGroup[at]);
            }
        }
        for (int digit = 0; digit < spare.length; digit++) {
            Arrays.fill(spare[digit], -(long) ((redundancy - 1) >> digit & 1));
        }
    }

    private void openRow(int item) {
        if (holds(item)) {
            int row = (item - from) * words;
            System.arraycopy(others, 0, open, row, words);
            if (band) {
                Arrays.fill(open, row, row + (item >> 6), 0);
                open[row + (item >> 6)] &= -1L << item;
            }
        }
    }

    @Override
    public long gain(Column test) {
        markKnown(test);
        long pairs = 0;
        for (int part = 1; part < test.parts(); part++) {
            flip(test, part);
            for (int at = test.start(part); at < test.start(part + 1); at++) {
                int row = test.item(at) * words;
                for (int word = 0; word < words; word++) {
                    pairs += Long.bitCount(open[row + word] & others[word]);
                }
            }
        }
        return pairs;
    }

    @Override
    public long add(Column test) {
        markKnown(test);
        Arrays.fill(stored, 0);
        long pairs = 0;
        for (int part = 1; part < test.parts(); part++) {
            flip(test, part);
            for (int at = test.start(part); at < test.start(part + 1); at++) {
                int item = test.item(at);
                Bits.set(stored, item);
                for (int word = from >> 6; holds(item) && word < words; word++) {
                    pairs += separate((item - from) * words + word, others[word]);
                }
            }
            flip(test, part);
        }
        // The rows of outcome 0 change only in the words where the test stores an item.
        int[] changing = new int[words];
        int count = 0;
        for (int word = from >> 6; word < words; word++) {
            changing[count] = word;
            count += stored[word] != 0 ? 1 : 0;
        }
        for (int item = from; item < to; item++) {
            if (Bits.get(others, item) && !Bits.get(stored, item)) {
                for (int i = 0; i < count; i++) {
                    pairs += separate((item - from) * words + changing[i], stored[changing[i]]);
                }
            }
        }
        return band ? pairs : pairs / 2;
    }

    private int separate(int at, long partners) {
        long hit = open[at] & partners;
        long borrow = hit;
        for (long[] plane : spare) {
            plane[at] ^= borrow;
            borrow &= plane[at];
        }
        open[at] &= ~borrow;
        return Long.bitCount(hit);
    }

    private boolean holds(int item) {
        return item >= from && item < to;
    }

    private void markKnown(Column test) {
        Bits.fill(others, groups.length);
        flip(test, Column.UNKNOWN_PART);
    }

    private void flip(Column test, int part) {
        for (int at = test.start(part); at < test.start(part + 1); at++) {
            others[test.item(at) >> 6] ^= 1L << test.item(at);
        }
    }

    @Override
    public long reach(int tests, int outcomes) {
        return Long.MAX_VALUE;
    }

    @Override
    public long work(Column test) {
        return 10 + (test.size() + 1L) * (words + 2);
    }
}
