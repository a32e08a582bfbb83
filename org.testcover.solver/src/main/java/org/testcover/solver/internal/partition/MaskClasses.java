package org.testcover.solver.internal.partition;

import java.util.Arrays;
import org.testcover.solver.internal.pairs.Bits;
import org.testcover.solver.internal.pairs.Column;
import org.testcover.solver.internal.search.Model;
import org.testcover.solver.internal.search.PowerTable;

/** Classes as two words each, for tests of two outcomes on at most 128 items. */
final class MaskClasses implements Classes {
    static final int MAX_ITEMS = 128;
    private static final int MAX_FILTERED = 8;

    private final int[] members = new int[MAX_ITEMS];
    // Test t holds the items of tests[2t] and tests[2t + 1]; holders[w][item] is word w of the tests that hold it.
    private final long[] tests;
    private final long[][] holders;
    // Each test on a path splits a class, so there are fewer levels than items.
    private final long[][] masks;
    private final int[][] sizes;
    private final int[] counts;
    private final int[] largest;
    private final long[][] needs;
    private long work;

    MaskClasses(Model model) {
        int n = model.itemCount();
        tests = new long[2 * model.freeCount()];
        holders = new long[Bits.words(model.freeCount())][MAX_ITEMS];
        for (int test = 0; test < model.freeCount(); test++) {
            Column column = model.matrix().column(test);
            for (int at = 0; at < column.size(); at++) {
                int item = column.item(at);
                tests[2 * test + (item >> 6)] |= 1L << item;
                holders[test >> 6][item] |= 1L << test;
            }
        }
        masks = new long[n + 1][n + 4];
        sizes = new int[n + 1][n / 2 + 2];
        counts = new int[n + 1];
        largest = new int[n + 1];
        needs = new long[n + 1][0];
        for (int[] items : model.classes(new int[0]).classes()) {
            if (items.length > 1) {
                System.arraycopy(Bits.of(MAX_ITEMS, items), 0, masks[0], 2 * counts[0], 2);
                sizes[0][counts[0]++] = items.length;
                largest[0] = Math.max(largest[0], items.length);
            }
        }
    }

    @Override
    public void refine(int depth, int test) {
        long low = tests[2 * test];
        long high = tests[2 * test + 1];
        long[] from = masks[depth];
        long[] to = masks[depth + 1];
        int[] fromSizes = sizes[depth];
        int[] toSizes = sizes[depth + 1];
        int count = 0;
        int most = 0;
        // Both parts are always written; the next one overwrites a part of fewer than two items.
        for (int i = 0, end = counts[depth]; i < end; i++) {
            long a = from[2 * i];
            long b = from[2 * i + 1];
            int inside = Long.bitCount(a & low) + Long.bitCount(b & high);
            int outside = fromSizes[i] - inside;
            to[2 * count] = a & low;
            to[2 * count + 1] = b & high;
            toSizes[count] = inside;
            count += (1 - inside) >>> 31;
            to[2 * count] = a & ~low;
            to[2 * count + 1] = b & ~high;
            toSizes[count] = outside;
            count += (1 - outside) >>> 31;
            most = Math.max(most, Math.max(inside, outside));
        }
        counts[depth + 1] = count;
        largest[depth + 1] = most;
        work += 30 + 5L * counts[depth];
    }

    @Override
    public int list(int depth, int[] items, int[] starts) {
        for (int i = 0; i < counts[depth]; i++) {
            int size = list(masks[depth][2 * i], masks[depth][2 * i + 1]);
            System.arraycopy(members, 0, items, starts[i], size);
            starts[i + 1] = starts[i] + size;
        }
        return counts[depth];
    }

    @Override
    public int largest(int depth) {
        return largest[depth];
    }

    @Override
    public long need(int depth, int testCount) {
        int k = Math.min(testCount, needs.length - 1);
        if (needs[k].length == 0) {
            needs[k] = new long[needs.length];
            Arrays.setAll(needs[k], size -> PowerTable.need(size, k, 2));
        }
        long[] bySize = needs[k];
        int[] size = sizes[depth];
        long need = 0;
        for (int i = 0; i < counts[depth]; i++) {
            need += bySize[size[i]];
        }
        return need;
    }

    @Override
    public boolean filter(int depth, int capacity, long[] candidates) {
        if (capacity > MAX_FILTERED) {
            return false;
        }
        long[] mask = masks[depth];
        int[] size = sizes[depth];
        long any = -1;
        for (int i = 0, end = counts[depth]; i < end && any != 0; i++) {
            if (size[i] > capacity) {
                list(mask[2 * i], mask[2 * i + 1]);
                any = 0;
                for (int word = 0; word < candidates.length; word++) {
                    if (candidates[word] != 0) {
                        candidates[word] &= halving(holders[word], size[i], capacity);
                        any |= candidates[word];
                    }
                }
                work += (4L + 2L * size[i]) * (1 + candidates.length);
            }
        }
        return true;
    }

    /** Of 64 tests, those that leave at most {@code capacity} of the listed members on either side. */
    private long halving(long[] holder, int size, int capacity) {
        long first = holder[members[0]];
        if (capacity == 1) {
            return first ^ holder[members[1]];
        }
        if (capacity == 2) {
            long second = first ^ holder[members[1]];
            long third = holder[members[2]];
            long split = second | (first ^ third);
            return size == 3 ? split : split & ~(second ^ third ^ holder[members[3]]);
        }
        // A counter for each test, one bit of each in a word. It may wrap at 16, which reads as 0 and fails as well.
        long ones = first;
        long twos = 0;
        long fours = 0;
        long eights = 0;
        for (int i = 1; i < size; i++) {
            long bit = holder[members[i]];
            long carry = ones & bit;
            ones ^= bit;
            long carryOn = twos & carry;
            twos ^= carry;
            eights ^= fours & carryOn;
            fours ^= carryOn;
        }
        return atLeast(size - capacity, ones, twos, fours, eights) & ~atLeast(capacity + 1, ones, twos, fours, eights);
    }

    /** Adds 16 - least to the counters and returns the carry. */
    private static long atLeast(int least, long ones, long twos, long fours, long eights) {
        long add = 16L - least;
        long carry = ones & -(add & 1);
        carry = (twos & carry) | (-(add >> 1 & 1) & (twos | carry));
        carry = (fours & carry) | (-(add >> 2 & 1) & (fours | carry));
        return (eights & carry) | (-(add >> 3 & 1) & (eights | carry));
    }

    @Override
    public int power(int depth, int test, int capacity) {
        long low = tests[2 * test];
        long high = tests[2 * test + 1];
        long[] mask = masks[depth];
        int[] size = sizes[depth];
        int end = counts[depth];
        int power = 0;
        int over = 0;
        for (int i = 0; i < end; i++) {
            int inside = Long.bitCount(mask[2 * i] & low) + Long.bitCount(mask[2 * i + 1] & high);
            int smaller = Math.min(inside, size[i] - inside);
            power += smaller;
            over |= capacity - (size[i] - smaller);
        }
        work += 10 + 2L * end;
        return over < 0 ? 0 : power;
    }

    @Override
    public int hardestPair(int depth, long[] candidates, int effort, long[] separating) {
        int fewest = Integer.MAX_VALUE;
        int first = 0;
        int second = 0;
        int seen = 0;
        for (int i = 0; i < counts[depth] && seen < effort && fewest > 1; i++) {
            int size = list(masks[depth][2 * i], masks[depth][2 * i + 1]);
            for (int a = 1; a < size; a++) {
                for (int b = 0; b < a; b++) {
                    int count = count(members[a], members[b], candidates);
                    if (count < fewest) {
                        fewest = count;
                        first = members[a];
                        second = members[b];
                    }
                }
                seen += a;
            }
        }
        for (int word = 0; word < candidates.length; word++) {
            separating[word] = (holders[word][first] ^ holders[word][second]) & candidates[word];
        }
        work += seen * (2L + candidates.length);
        return fewest;
    }

    private int count(int a, int b, long[] candidates) {
        int count = Long.bitCount((holders[0][a] ^ holders[0][b]) & candidates[0]);
        // Up to 128 tests are counted without a loop, whose set-up would cost more than the counting.
        if (candidates.length > 1) {
            count += Long.bitCount((holders[1][a] ^ holders[1][b]) & candidates[1]);
            for (int word = 2; word < candidates.length; word++) {
                count += Long.bitCount((holders[word][a] ^ holders[word][b]) & candidates[word]);
            }
        }
        return count;
    }

    private int list(long low, long high) {
        int count = 0;
        for (long rest = low; rest != 0; rest &= rest - 1) {
            members[count++] = Long.numberOfTrailingZeros(rest);
        }
        for (long rest = high; rest != 0; rest &= rest - 1) {
            members[count++] = 64 + Long.numberOfTrailingZeros(rest);
        }
        return count;
    }

    @Override
    public long work() {
        return work;
    }
}
