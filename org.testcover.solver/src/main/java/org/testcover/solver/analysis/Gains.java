package org.testcover.solver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.testcover.solver.Deadline;
import org.testcover.solver.Instance;
import org.testcover.solver.Pair;
import org.testcover.solver.Shortfall;
import org.testcover.solver.internal.pairs.Bits;
import org.testcover.solver.internal.pairs.Column;

/**
 * Counts what tests gain, one after another. Where unknowns or redundancy call for a bit for each pair and those do
 * not fit in the room given, tests are compared on a sample of the items, and {@link #curve} counts band by band.
 */
final class Gains {
    /** The words of memory that bits for pairs may take: all pairs of 16,384 items at redundancy 1. */
    static final int ROOM = 1 << 22;

    private static final long GRACE = 50_000_000;
    private static final Comparator<Offer> BEST_FIRST =
            Comparator.comparingLong(Offer::gain).reversed().thenComparingInt(Offer::test);

    private final Instance instance;
    private final int room;
    private final int[] renumbering;
    private final int itemCount;
    private final @Nullable Column[] columns;
    private final OpenPairs open;
    private final long needed;
    private final List<Curve.Step> added = new ArrayList<>();
    private long work;

    private record Offer(int test, long gain, int round) {}

    /** For use with the given tests and no others. */
    Gains(Instance instance, List<Integer> tests, int room) {
        this.instance = instance;
        this.room = room / (1 + Bits.toCount(instance.redundancy()));
        int n = instance.itemCount();
        boolean classes = instance.redundancy() == 1
                && tests.stream().allMatch(test -> instance.outcomes(test).unknownCount() == 0);
        int fitting = (int) (8 * Math.sqrt(this.room));
        // A sample only ranks the tests, and leaves the time for the exact count.
        itemCount = classes || n <= fitting ? n : fitting / 2;
        renumbering = new int[n];
        int[] groups = new int[itemCount];
        SplittableRandom random = new SplittableRandom(0);
        for (int item = 0, taken = 0; item < n; item++) {
            boolean take = random.nextInt(n - item) < itemCount - taken;
            renumbering[item] = take ? taken : -1;
            if (take) {
                groups[taken++] = instance.group(item);
            }
        }
        columns = new Column[instance.testCount()];
        long pairs = Grouping.pairCount(instance);
        needed = pairs > Long.MAX_VALUE / instance.redundancy() ? Long.MAX_VALUE : pairs * instance.redundancy();
        open = classes ? new OpenClasses(instance) : new OpenBits(groups, instance.redundancy(), itemCount);
    }

    /** Whether gains are counted on all items. */
    boolean isExact() {
        return itemCount == instance.itemCount();
    }

    /** About how many steps were taken so far. */
    long work() {
        return work;
    }

    Column column(int test) {
        Column column = columns[test];
        if (column == null) {
            column = Column.of(instance.outcomes(test), renumbering, itemCount);
            columns[test] = column;
        }
        return column;
    }

    /** Makes these the tests added so far, and returns what they gain together. */
    long restart(List<Integer> tests) {
        keepIfStartOf(tests);
        tests.subList(added.size(), tests.size()).forEach(this::add);
        return total();
    }

    private void keepIfStartOf(List<Integer> tests) {
        if (added.size() > tests.size()
                || IntStream.range(0, added.size()).anyMatch(i -> added.get(i).test() != tests.get(i))) {
            open.reset();
            added.clear();
        }
        work += 50 + 2L * itemCount;
    }

    private long total() {
        return added.isEmpty() ? 0 : added.get(added.size() - 1).separated();
    }

    long gain(int test) {
        work += open.work(column(test));
        return open.gain(column(test));
    }

    private void add(int test) {
        long gain = 0;
        if (total() < needed) {
            work += 3 * open.work(column(test));
            gain = open.add(column(test));
        }
        added.add(new Curve.Step(test, gain, total() + gain));
    }

    /** See {@link OpenPairs#reach}. */
    long reach(int tests, int outcomes) {
        return open.reach(tests, outcomes);
    }

    /** Adds the candidate that gains most, again and again, until there are {@code size} tests or none gains. */
    List<Integer> greedy(List<Integer> start, List<Integer> candidates, int size, Deadline deadline) {
        List<Integer> chosen = new ArrayList<>(start);
        Set<Integer> taken = new HashSet<>(start);
        restart(start);
        PriorityQueue<Offer> queue = new PriorityQueue<>(BEST_FIRST);
        candidates.stream().filter(taken::add).forEach(test -> queue.add(new Offer(test, Long.MAX_VALUE, -1)));
        // Gains only fall, so an offer that is up to date and still heads the queue is the best.
        while (chosen.size() < size && total() < needed && !queue.isEmpty() && !deadline.isOver()) {
            Offer best = queue.remove();
            if (best.round() == chosen.size()) {
                add(best.test());
                chosen.add(best.test());
            } else {
                long gain = gain(best.test());
                if (gain > 0) {
                    queue.add(new Offer(best.test(), gain, chosen.size()));
                }
            }
        }
        return chosen;
    }

    /** All the tests: the required ones, and then the others, each lot by falling gain. */
    List<Integer> order(List<Integer> tests, Deadline deadline) {
        Set<Integer> ordered = new LinkedHashSet<>();
        for (List<Integer> lot :
                List.of(tests.stream().filter(instance::isRequired).toList(), tests)) {
            if (!deadline.isOver()) {
                ordered.addAll(greedy(List.copyOf(ordered), lot, tests.size(), deadline));
            }
            ordered.addAll(lot);
        }
        return List.copyOf(ordered);
    }

    /** The exact curve of the tests in the order given. A count that is nearly done goes on past the deadline. */
    Curve curve(List<Integer> tests, Deadline deadline) {
        if (!isExact()) {
            return new Curve(tests, countInBands(tests, deadline), needed, possible(instance));
        }
        keepIfStartOf(tests);
        for (long end = work + GRACE; added.size() < tests.size() && (work < end || !deadline.isOver()); ) {
            add(tests.get(added.size()));
        }
        return new Curve(tests, added.size() < tests.size() ? List.of() : added, needed, possible(instance));
    }

    private List<Curve.Step> countInBands(List<Integer> tests, Deadline deadline) {
        int n = instance.itemCount();
        int[] all = IntStream.range(0, n).toArray();
        Column[] whole = new Column[tests.size()];
        Arrays.setAll(whole, i -> Column.of(instance.outcomes(tests.get(i)), all, n));
        int rows = Math.max(1, room / 4 / Bits.words(n));
        OpenBits band = new OpenBits(Grouping.of(instance), instance.redundancy(), rows);
        long[] gains = new long[whole.length];
        for (int from = 0; from < n; from += rows) {
            band.moveTo(from, Math.min(n, from + rows));
            for (int i = 0; i < whole.length && !band.isEmpty(); i++) {
                if (deadline.isOver()) {
                    return List.of();
                }
                gains[i] += band.add(whole[i]);
            }
        }
        List<Curve.Step> steps = new ArrayList<>();
        long total = 0;
        for (int i = 0; i < gains.length; i++) {
            total += gains[i];
            steps.add(new Curve.Step(tests.get(i), gains[i], total));
        }
        return steps;
    }

    /** What all allowed tests gain together. */
    static long possible(Instance instance) {
        long pairs = Grouping.pairCount(instance);
        Shortfall inseparable = instance.inseparable();
        long total = (pairs - inseparable.pairCount()) * instance.redundancy();
        if (inseparable.pairs().size() == inseparable.pairCount()) {
            return total
                    + inseparable.pairs().stream().mapToLong(Pair::separated).sum();
        }
        // Too many to be listed: for each lower redundancy, count those of them that reach it.
        long reaching = 1;
        for (int times = 1; times < instance.redundancy() && reaching > 0; times++) {
            reaching = inseparable.pairCount()
                    - instance.toBuilder()
                            .redundancy(times)
                            .build()
                            .inseparable()
                            .pairCount();
            total += reaching;
        }
        return total;
    }
}
