package org.testcover.solver.paper;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The <em>crossers</em> of a collection are tests without which no two others cross, so that the others form a tree.
 * They are a vertex cover of the crossing graph: both ends of a maximal matching, less those that can be put back.
 */
final class Crossers {
    /** Above this many in one component, the search that branches on crossers is not worth trying. */
    static final int FEW = 64;

    private Crossers() {}

    /** At most twice the fewest crossers of each component; all of its tests, if it needs more than {@link #FEW}. */
    static BitSet of(TestCollection collection, Budget budget) {
        List<List<Integer>> components = CrossingGraph.components(collection, budget);
        List<TestCollection> parts = CrossingRules.separately(collection, components, budget);
        BitSet crossers = new BitSet();
        for (int i = 0; i < parts.size(); i++) {
            ofComponent(parts.get(i), budget).stream()
                    .map(components.get(i)::get)
                    .forEach(crossers::set);
        }
        return crossers;
    }

    private static BitSet ofComponent(TestCollection component, Budget budget) {
        BitSet crossers = new BitSet();
        List<Nesting.Overlap> overlaps;
        do {
            List<Integer> others = component.others(crossers);
            overlaps =
                    new Nesting(component.itemCount(), component.select(others).sides(), budget).overlaps();
            for (Nesting.Overlap overlap : overlaps) {
                crossers.set(others.get(overlap.first()));
                crossers.set(others.get(overlap.second()));
            }
            if (crossers.cardinality() > 2 * FEW) {
                crossers.set(0, component.testCount());
                return crossers;
            }
        } while (!overlaps.isEmpty());
        Map<Integer, BitSet> crossed = new HashMap<>();
        crossers.stream().forEach(test -> crossed.put(test, crossedBy(component, test, budget)));
        crossed.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getValue().cardinality()))
                .forEachOrdered(entry -> {
                    if (entry.getValue().stream().allMatch(crossers::get)) {
                        crossers.clear(entry.getKey());
                    }
                });
        return crossers;
    }

    private static BitSet crossedBy(TestCollection collection, int test, Budget budget) {
        byte[] inside = new byte[collection.itemCount()];
        for (int item : collection.side(test)) {
            inside[item] = 1;
        }
        BitSet crossed = new BitSet();
        for (int other = 0; other < collection.testCount(); other++) {
            int[] side = collection.side(other);
            budget.spend(side.length / 4);
            int shared = 0;
            for (int item : side) {
                shared += inside[item];
            }
            if (shared > 0 && shared < side.length && shared < collection.side(test).length) {
                crossed.set(other);
            }
        }
        return crossed;
    }
}
