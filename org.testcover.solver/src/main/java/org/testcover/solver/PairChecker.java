package org.testcover.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.testcover.solver.internal.pairs.ClosePairs;
import org.testcover.solver.internal.pairs.Groups;
import org.testcover.solver.internal.pairs.Matrix;
import org.testcover.solver.internal.pairs.Partition;
import org.testcover.solver.internal.pairs.Separators;

/**
 * Finds the pairs that some tests separate too seldom, from the instance as it was given: nothing that presolve or a
 * search concluded is trusted here.
 *
 * @param lenient whether a pair needs no more separations than the allowed tests can give
 */
record PairChecker(Instance instance, List<Integer> tests, boolean lenient) {
    private static final int SMALL = 300;

    Shortfall find() {
        return instance.itemCount() <= SMALL ? byDefinition() : byClasses();
    }

    /** Tries the tests on every pair. */
    Shortfall byDefinition() {
        ShortfallTally tally = new ShortfallTally(instance);
        Outcomes[] chosen = outcomes(tests);
        Outcomes[] allowed = outcomes(lenient ? instance.allowedTests() : List.of());
        for (int first = 0; first < instance.itemCount(); first++) {
            for (int second = first + 1; second < instance.itemCount(); second++) {
                if (instance.mustSeparate(first, second)) {
                    int separated = separations(chosen, first, second);
                    int needed = lenient && separated < instance.redundancy()
                            ? separations(allowed, first, second)
                            : instance.redundancy();
                    if (separated < needed) {
                        tally.add(first, second, separated, needed);
                    }
                }
            }
        }
        return tally.result();
    }

    private Outcomes[] outcomes(List<Integer> indexes) {
        return indexes.stream().map(instance::outcomes).toArray(Outcomes[]::new);
    }

    private int separations(Outcomes[] by, int first, int second) {
        int count = 0;
        for (int i = 0; i < by.length && count < instance.redundancy(); i++) {
            count += by[i].separates(first, second) ? 1 : 0;
        }
        return count;
    }

    /** Gives the same pairs as {@link #byDefinition()}, treating twins as one and skipping pairs that are far apart. */
    Shortfall byClasses() {
        int redundancy = instance.redundancy();
        ShortfallTally tally = new ShortfallTally(instance);
        int[][] twins = Partition.ofTwins(instance, tests).classes();
        boolean onlyTwins = redundancy == 1
                && tests.stream().allMatch(t -> instance.outcomes(t).unknownCount() == 0);
        if (onlyTwins && twins.length == instance.itemCount()) {
            return tally.result();
        }
        boolean[] doubtful = new boolean[instance.itemCount()];
        if (lenient) {
            instance.inseparable().classes().forEach(items -> items.forEach(item -> doubtful[item] = true));
        }
        boolean anyDoubtful = lenient && !instance.inseparable().isEmpty();
        int[][] blocks = anyDoubtful ? splitDoubtful(twins, doubtful) : twins;
        for (int[] block : blocks) {
            if (!doubtful[block[0]]) {
                tally.addTwins(block, redundancy);
            }
        }
        if (onlyTwins && blocks.length == twins.length) {
            return tally.result();
        }
        int[][] doubtfulBlocks =
                Arrays.stream(blocks).filter(block -> doubtful[block[0]]).toArray(int[][]::new);
        int[] firstItems = Arrays.stream(doubtfulBlocks).mapToInt(b -> b[0]).toArray();
        Separators available = Matrix.of(instance, anyDoubtful ? instance.allowedTests() : List.of(), doubtfulBlocks)
                .separators();
        ClosePairs.find(Matrix.of(instance, tests, blocks), Groups.of(instance, blocks), redundancy, (a, b, count) -> {
            int x = Arrays.binarySearch(firstItems, blocks[a][0]);
            int y = Arrays.binarySearch(firstItems, blocks[b][0]);
            int needed = x < 0 || y < 0 ? redundancy : Math.min(redundancy, available.count(x, y, redundancy));
            if (count < needed) {
                tally.addAcross(blocks[a], blocks[b], count, needed);
            }
            return true;
        });
        return tally.result();
    }

    /**
     * Keeps an item of an inseparable pair only with its twins under all allowed tests that are in its group, so that
     * all pairs between two blocks have one need.
     */
    private int[][] splitDoubtful(int[][] twins, boolean[] doubtful) {
        Partition fullTwins = instance.twins();
        int[] classOf = new int[doubtful.length];
        for (int i = 0; i < twins.length; i++) {
            for (int item : twins[i]) {
                classOf[item] = i;
            }
        }
        Map<Block, List<Integer>> blocks = new LinkedHashMap<>();
        for (int item = 0; item < doubtful.length; item++) {
            Block key = doubtful[item]
                    ? new Block(classOf[item], fullTwins.classOf(item), instance.group(item))
                    : new Block(classOf[item], -1, -1);
            blocks.computeIfAbsent(key, k -> new ArrayList<>()).add(item);
        }
        return blocks.values().stream()
                .map(block -> block.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private record Block(int twins, int fullTwins, int group) {}
}
