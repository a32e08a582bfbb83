package org.testcover.solver.internal.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.testcover.solver.Instance;

/**
 * Finds the pairs that fewer than {@code threshold} tests separate, without looking at all pairs. Unknowns are
 * respected, and pairs within a group are left out.
 *
 * <p>Small tests serve as an index: an item with a known outcome other than 0 in w small tests is separated w times
 * from every item that none of them stores. What that leaves open is halved again and again by the large tests, and a
 * block of pairs is dropped once it has been separated often enough.
 */
public final class ClosePairs {
    private static final int MAX_PIVOTS = 256;
    private static final byte UNKNOWN_SIDE = 2;

    /** Receives the pairs, and the work as it is done. Either method returns false to end the search. */
    public interface Visitor {
        boolean pair(int first, int second, int separated);

        default boolean worked(long nanos) {
            return true;
        }
    }

    private final Matrix matrix;
    private final Separators separators;
    private final int[] groups;
    private final int threshold;
    private final int leafPairs;
    private final Visitor visitor;
    private final int[][] smallTests;
    private final int[] pivots;
    private final List<byte[]> sides = new ArrayList<>();
    private boolean going = true;

    ClosePairs(Matrix matrix, int[] groups, int threshold, int smallSize, int leafPairs, Visitor visitor) {
        this.matrix = matrix;
        this.separators = matrix.separators();
        this.groups = groups;
        this.threshold = threshold;
        this.leafPairs = leafPairs;
        this.visitor = visitor;
        this.smallTests = indexSmallTests(smallSize);
        this.pivots = IntStream.range(0, matrix.testCount())
                .filter(test -> matrix.column(test).size() > smallSize)
                .boxed()
                .sorted(Comparator.comparingInt(test ->
                        matrix.column(test).start(1) - matrix.column(test).size()))
                .limit(MAX_PIVOTS)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Visits each close pair once, lower item first. Returns false if the visitor ended the search. */
    public static boolean find(Matrix matrix, int[] groups, int threshold, Visitor visitor) {
        return new ClosePairs(matrix, groups, threshold, matrix.itemCount() / 32 + 2, 128, visitor).run();
    }

    boolean run() {
        List<List<Integer>> byIndexed = new ArrayList<>();
        int[] seenBy = new int[matrix.itemCount()];
        for (int item = 0; item < seenBy.length && going; item++) {
            compareWithIndexed(item, seenBy);
            int indexed = smallTests[item].length;
            while (byIndexed.size() <= indexed) {
                byIndexed.add(new ArrayList<>());
            }
            byIndexed.get(indexed).add(item);
        }
        int[][] blocks = byIndexed.stream()
                .map(items -> items.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        for (int a = 0; a < blocks.length; a++) {
            within(blocks[a], 0, threshold - 2 * a);
            for (int b = a + 1; b < blocks.length; b++) {
                across(blocks[a], blocks[b], 0, threshold - a - b);
            }
        }
        return going;
    }

    /** For each item, up to {@code threshold} small tests that give it a known outcome other than 0. */
    private int[][] indexSmallTests(int smallSize) {
        int[][] index = new int[matrix.itemCount()][];
        int[] counts = new int[index.length];
        Arrays.fill(index, new int[0]);
        for (int test = 0; test < matrix.testCount(); test++) {
            Column column = matrix.column(test);
            for (int at = column.start(1); at < column.size() && column.size() <= smallSize; at++) {
                int item = column.item(at);
                if (counts[item] < threshold) {
                    if (counts[item] == index[item].length) {
                        index[item] = Arrays.copyOf(index[item], 2 * counts[item] + 1);
                    }
                    index[item][counts[item]++] = test;
                }
            }
        }
        for (int item = 0; item < index.length; item++) {
            if (counts[item] < index[item].length) {
                index[item] = Arrays.copyOf(index[item], counts[item]);
            }
        }
        return index;
    }

    private void compareWithIndexed(int item, int[] seenBy) {
        for (int test : smallTests[item]) {
            Column column = matrix.column(test);
            for (int at = 0; at < column.size() && going; at++) {
                int other = column.item(at);
                if (other != item && seenBy[other] != item + 1 && !sameGroup(item, other)) {
                    seenBy[other] = item + 1;
                    int separated = separators.count(item, other, threshold);
                    if (separated < threshold && (item < other || !indexes(other, item))) {
                        going = visitor.pair(Math.min(item, other), Math.max(item, other), separated);
                    }
                }
            }
            going = going && visitor.worked(15L * column.size());
        }
    }

    private boolean indexes(int item, int other) {
        for (int test : smallTests[item]) {
            if (separators.isStored(other, test)) {
                return true;
            }
        }
        return false;
    }

    // In both recursions, a pair that the pivots from `depth` on separate `missing` times is not close.

    private void within(int[] items, int depth, int missing) {
        if (!going || missing <= 0 || items.length < 2 || oneGroup(items, items)) {
            return;
        }
        if (depth == pivots.length || (long) items.length * items.length <= 2L * leafPairs) {
            for (int i = 0; i < items.length && going; i++) {
                compare(items[i], items, i + 1);
            }
            return;
        }
        int[][] split = split(items, depth);
        within(split[0], depth + 1, missing);
        within(split[1], depth + 1, missing);
        within(split[UNKNOWN_SIDE], depth + 1, missing);
        across(split[0], split[1], depth + 1, missing - 1);
        across(split[0], split[UNKNOWN_SIDE], depth + 1, missing);
        across(split[1], split[UNKNOWN_SIDE], depth + 1, missing);
    }

    private void across(int[] left, int[] right, int depth, int missing) {
        if (!going || missing <= 0 || left.length == 0 || right.length == 0 || oneGroup(left, right)) {
            return;
        }
        if (depth == pivots.length
                || (long) left.length * right.length <= leafPairs
                || Math.min(left.length, right.length) == 1) {
            for (int i = 0; i < left.length && going; i++) {
                compare(left[i], right, 0);
            }
            return;
        }
        int[][] a = split(left, depth);
        int[][] b = split(right, depth);
        for (int side = 0; side < 2; side++) {
            across(a[side], b[side], depth + 1, missing);
            across(a[side], b[1 - side], depth + 1, missing - 1);
            across(a[side], b[UNKNOWN_SIDE], depth + 1, missing);
        }
        across(a[UNKNOWN_SIDE], right, depth + 1, missing);
    }

    private void compare(int item, int[] others, int from) {
        for (int i = from; i < others.length && going; i++) {
            int other = others[i];
            int separated = separators.count(item, other, threshold);
            if (separated < threshold && !sameGroup(item, other) && !indexes(item, other) && !indexes(other, item)) {
                going = visitor.pair(Math.min(item, other), Math.max(item, other), separated);
            }
        }
        going = going && visitor.worked(8L * (others.length - from));
    }

    private int[][] split(int[] items, int depth) {
        if (depth == sides.size()) {
            sides.add(halve(matrix.column(pivots[depth])));
        }
        byte[] side = sides.get(depth);
        int[] counts = new int[3];
        for (int item : items) {
            counts[side[item]]++;
        }
        int[][] split = {new int[counts[0]], new int[counts[1]], new int[counts[2]]};
        for (int item : items) {
            split[side[item]][--counts[side[item]]] = item;
        }
        going = going && visitor.worked(50 + 6L * items.length);
        return split;
    }

    /** Deals the known outcomes to two sides of about equal size; items on different sides are separated. */
    private byte[] halve(Column column) {
        byte[] side = new byte[matrix.itemCount()];
        int[] load = {side.length - column.size(), 0, 0};
        for (int part = 0; part < column.parts(); part++) {
            byte to = part == Column.UNKNOWN_PART ? UNKNOWN_SIDE : (byte) (load[1] < load[0] ? 1 : 0);
            load[to] += column.start(part + 1) - column.start(part);
            for (int at = column.start(part); at < column.start(part + 1); at++) {
                side[column.item(at)] = to;
            }
        }
        return side;
    }

    private boolean sameGroup(int a, int b) {
        return groups[a] == groups[b] && groups[a] != Instance.NO_GROUP;
    }

    private boolean oneGroup(int[] left, int[] right) {
        return allInGroupOf(left[0], left) && allInGroupOf(left[0], right);
    }

    private boolean allInGroupOf(int member, int[] items) {
        for (int item : items) {
            if (!sameGroup(member, item)) {
                return false;
            }
        }
        return true;
    }
}
