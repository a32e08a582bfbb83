package org.testcover.solver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.testcover.solver.Deadline;
import org.testcover.solver.Instance;
import org.testcover.solver.Outcomes;

/**
 * Rates and applies tests on the items that are left at one step of a key. Items go by their <em>place</em> in an order
 * that keeps each group together, and a set of items is an ascending array of places. A <em>kind</em> is a group, or
 * an item without one.
 */
final class Splitter {
    /** The key of {@link #split} for outcomes that only an item of unknown outcome could still show. */
    static final int OTHER = Integer.MAX_VALUE;

    private final Instance instance;
    private final Deadline deadline;
    private final int[] itemAt;
    private final int[] placeOf;
    private final int[] kindAt;
    private final double[] xLogX;
    private final double[] costs;
    private final int[][] listedPlaces;
    private final boolean[] present;
    private final int[] kindSizes;
    private final int[] cellPlaces;
    private final int[] cellOutcomes;
    private final int[] inAll;
    private final int[] inKind;
    private long work;

    Splitter(Instance instance, List<Integer> tests, Deadline deadline) {
        this.instance = instance;
        this.deadline = deadline;
        int n = instance.itemCount();
        int[] groups = Grouping.of(instance);
        itemAt = Grouping.order(groups);
        placeOf = new int[n];
        kindAt = new int[n];
        for (int start = 0, end; start < n; start = end) {
            end = Grouping.end(groups, itemAt, start);
            Arrays.fill(kindAt, start, end, start);
        }
        IntStream.range(0, n).forEach(place -> placeOf[itemAt[place]] = place);
        xLogX = IntStream.rangeClosed(0, n)
                .mapToDouble(x -> x < 2 ? 0 : x * StrictMath.log(x))
                .toArray();
        costs = IntStream.range(0, instance.testCount())
                .mapToDouble(test -> instance.cost(test).doubleValue())
                .toArray();
        listedPlaces = new int[instance.testCount()][0];
        present = new boolean[n];
        kindSizes = new int[n];
        cellPlaces = new int[n];
        cellOutcomes = new int[n];
        inAll = new int
                [tests.stream()
                        .mapToInt(t -> instance.outcomes(t).labels().size())
                        .max()
                        .orElse(0)];
        inKind = new int[inAll.length];
    }

    /** About how many outcomes were read so far. */
    long work() {
        return work;
    }

    List<Integer> items(int[] places) {
        return IntStream.of(places).map(place -> itemAt[place]).sorted().boxed().toList();
    }

    boolean isOneKind(int[] places) {
        return places.length == 0 || kindAt[places[0]] == kindAt[places[places.length - 1]];
    }

    /** The tests that separate two kinds among these items, the best for its cost first. Some only, if stopped. */
    int[] rank(int[] places, int[] tests) {
        if (isOneKind(places)) {
            return new int[0];
        }
        int kinds = 0;
        for (int place : places) {
            present[place] = true;
            kinds += kindSizes[kindAt[place]]++ == 0 ? 1 : 0;
        }
        long[] ratings = new long[tests.length];
        int count = 0;
        for (int i = 0; i < tests.length && (i % 64 < 63 || !deadline.isOver()); i++) {
            double information = information(gather(places, tests[i]), places.length, kinds);
            if (information >= 0) {
                // A float's bits sort as it does. It is coarse enough that equal splits tie, and the earlier test wins.
                float worth = (float) (information / costs[tests[i]]);
                ratings[count++] = (long) -Float.floatToIntBits(worth) << 32 | tests[i];
            }
        }
        for (int place : places) {
            present[place] = false;
            kindSizes[kindAt[place]] = 0;
        }
        Arrays.sort(ratings, 0, count);
        int[] ranked = new int[count];
        Arrays.setAll(ranked, i -> (int) ratings[i]);
        return ranked;
    }

    /** Notes the items whose outcome is not 0, from the items' side or from the test's, whichever is shorter. */
    private int gather(int[] places, int test) {
        Outcomes outcomes = instance.outcomes(test);
        boolean byTest = outcomes.listedCount() < places.length && outcomes.listedCount() <= itemAt.length / 8;
        if (byTest && listedPlaces[test].length == 0) {
            listedPlaces[test] = IntStream.of(outcomes.listed())
                    .map(item -> placeOf[item])
                    .sorted()
                    .toArray();
        }
        int[] source = byTest ? listedPlaces[test] : places;
        work += 10 + source.length;
        int cells = 0;
        for (int place : source) {
            int outcome = present[place] ? outcomes.get(itemAt[place]) : 0;
            cellPlaces[cells] = place;
            cellOutcomes[cells] = outcome;
            cells += outcome != 0 ? 1 : 0;
        }
        return cells;
    }

    /**
     * The mutual information of kind and outcome among the known items, less a share for the unknown ones, which every
     * branch must carry on; or -1 if no two kinds are separated. A kind with only outcome 0 adds nothing to the sum
     * over kinds, so only the gathered cells are read.
     */
    private double information(int cells, int size, int kinds) {
        double sum = 0;
        int known = size;
        int knownKinds = kinds;
        for (int start = 0, end = 0; start < cells; start = end) {
            int kind = kindAt[cellPlaces[start]];
            int knownInKind = kindSizes[kind];
            for (; end < cells && kindAt[cellPlaces[end]] == kind; end++) {
                int outcome = cellOutcomes[end];
                if (outcome == Outcomes.UNKNOWN) {
                    knownInKind--;
                    known--;
                } else {
                    inKind[outcome]++;
                    inAll[outcome]++;
                }
            }
            knownKinds -= knownInKind == 0 ? 1 : 0;
            sum += drain(inKind, start, end) + xLogX[kindSizes[kind] - (end - start)] - xLogX[knownInKind];
        }
        int largest = size - cells;
        for (int cell = 0; cell < cells; cell++) {
            largest = Math.max(largest, cellOutcomes[cell] == Outcomes.UNKNOWN ? 0 : inAll[cellOutcomes[cell]]);
        }
        sum += xLogX[known] - xLogX[size - cells] - drain(inAll, 0, cells);
        double share = (double) known / size;
        return knownKinds < 2 || largest == known ? -1 : Math.max(0, sum) * share * share;
    }

    /** Sums x log x over the counts of these cells' outcomes, and clears them. */
    private double drain(int[] counts, int start, int end) {
        double sum = 0;
        for (int cell = start; cell < end; cell++) {
            if (cellOutcomes[cell] != Outcomes.UNKNOWN) {
                sum += xLogX[counts[cellOutcomes[cell]]];
                counts[cellOutcomes[cell]] = 0;
            }
        }
        return sum;
    }

    /** The items that each outcome leaves, by ascending outcome. Unknown items are left by all. */
    Map<Integer, int[]> split(int[] places, int test) {
        Outcomes outcomes = instance.outcomes(test);
        Map<Integer, IntStream.Builder> parts = new TreeMap<>();
        for (int place : places) {
            parts.computeIfAbsent(outcomes.get(itemAt[place]), outcome -> IntStream.builder())
                    .add(place);
        }
        IntStream.Builder unknownPart = parts.remove(Outcomes.UNKNOWN);
        int[] unknown = unknownPart == null ? new int[0] : unknownPart.build().toArray();
        Map<Integer, int[]> split = new TreeMap<>();
        parts.forEach((outcome, part) -> split.put(
                outcome,
                (unknown.length == 0
                                ? part.build()
                                : IntStream.concat(part.build(), IntStream.of(unknown))
                                        .sorted())
                        .toArray()));
        if (unknown.length > 0 && split.size() < outcomes.labels().size()) {
            split.put(OTHER, unknown);
        }
        work += 100 + 10L * places.length + 10L * unknown.length * split.size();
        return split;
    }
}
