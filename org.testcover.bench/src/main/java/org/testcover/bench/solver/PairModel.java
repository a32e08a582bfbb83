package org.testcover.bench.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.testcover.solver.CoverCheck;
import org.testcover.solver.Instance;
import org.testcover.solver.Outcomes;
import org.testcover.solver.Shortfall;

/** An instance as general solvers take it: a row for each pair, over the tests that are neither forced nor forbidden. */
public final class PairModel {
    private static final long MAX_CELLS = 2_000_000_000;
    private static final int MAX_ROWS = 200_000;
    private static final int MAX_ROWS_TO_COMPARE = 30_000;

    /** At least {@code need} of the tests must be chosen. */
    record Row(BitSet tests, int need) {}

    private final Instance instance;
    private final List<Integer> forced;
    private final BitSet isForced = new BitSet();

    public PairModel(Instance instance, List<Integer> known) {
        this.instance = instance;
        known.forEach(isForced::set);
        instance.allowedTests().stream().filter(instance::isRequired).forEach(isForced::set);
        this.forced = isForced.stream().boxed().toList();
    }

    int width() {
        return instance.testCount();
    }

    long cost(int test) {
        return instance.cost(test).longValueExact();
    }

    long forcedCost() {
        return instance.cost(forced).longValueExact();
    }

    /** All rows without repeated ones and, up to a size, without those that hold another. Empty if they are too many. */
    Optional<List<Row>> fullRows() {
        Set<Row> rows = new LinkedHashSet<>();
        Shortfall open = missedBy(List.of());
        if (open.pairCount() == open.pairs().size()) {
            open.pairs().forEach(pair -> add(rows, pair.first(), pair.second()));
        } else if (open.pairCount() * width() <= MAX_CELLS) {
            for (int first = 0; first < instance.itemCount() && rows.size() <= MAX_ROWS; first++) {
                for (int second = 0; second < first; second++) {
                    add(rows, first, second);
                }
            }
        } else {
            return Optional.empty();
        }
        List<Row> sorted = shortestFirst(rows);
        return rows.size() > MAX_ROWS
                ? Optional.empty()
                : Optional.of(rows.size() > MAX_ROWS_TO_COMPARE ? sorted : withoutSubsumed(sorted));
    }

    /** The shortest rows that these tests miss; none if they are a cover. */
    List<Row> missedRows(List<Integer> tests, int limit) {
        Set<Row> rows = new LinkedHashSet<>();
        missedBy(tests).pairs().forEach(pair -> add(rows, pair.first(), pair.second()));
        return shortestFirst(rows).subList(0, Math.min(limit, rows.size()));
    }

    Shortfall missedBy(List<Integer> tests) {
        return CoverCheck.of(
                        instance, Stream.concat(forced.stream(), tests.stream()).toList())
                .missed();
    }

    private void add(Set<Row> rows, int first, int second) {
        if (!instance.mustSeparate(first, second)) {
            return;
        }
        BitSet tests = new BitSet();
        for (int test = 0; test < width(); test++) {
            Outcomes outcomes = instance.outcomes(test);
            if (outcomes.separates(first, second) && !instance.isForbidden(test)) {
                tests.set(test);
            }
        }
        int available = tests.cardinality();
        tests.andNot(isForced);
        int need = Math.min(instance.redundancy(), available) - (available - tests.cardinality());
        if (need > 0) {
            rows.add(new Row(tests, need));
        }
    }

    private static List<Row> shortestFirst(Set<Row> rows) {
        return rows.stream()
                .sorted(Comparator.comparingInt(row -> row.tests.cardinality()))
                .toList();
    }

    private List<Row> withoutSubsumed(List<Row> sorted) {
        List<Row> kept = new ArrayList<>();
        for (Row row : sorted) {
            BitSet outside = (BitSet) row.tests.clone();
            outside.flip(0, width());
            if (kept.stream().noneMatch(other -> other.need >= row.need && !other.tests.intersects(outside))) {
                kept.add(row);
            }
        }
        return kept;
    }
}
