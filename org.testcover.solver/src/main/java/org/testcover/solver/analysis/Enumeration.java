package org.testcover.solver.analysis;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.testcover.solver.CoverCheck;
import org.testcover.solver.Deadline;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;
import org.testcover.solver.Solution;
import org.testcover.solver.Solver;

/**
 * Lists minimum covers by splitting the space around each one found (Lawler's method): the i-th part keeps the cover's
 * first i - 1 tests and bans the i-th. A part is walked through if that is quick. Otherwise the solver either rules it
 * out or finds a cover in it, around which it is split in turn. Every cover is checked before it is listed.
 */
final class Enumeration {
    /** The steps that a walk may take without a new cover before the solver takes over. */
    static final long PATIENCE = 4_000_000;

    private static final int MAX_TESTS_LISTED = 10_000_000;

    private final Solution best;
    private final Instance instance;
    private final int limit;
    private final Deadline deadline;
    private final Set<List<Integer>> found = new LinkedHashSet<>();
    private boolean unsettled;

    /** The parts of a region that remain, which are those that keep fewer than {@code count} of the tests. */
    private record Split(Region region, List<Integer> tests, int count) {}

    Enumeration(Solution best, int limit, Solver solver) {
        this.best = best;
        this.instance = best.instance();
        this.limit = Math.min(Math.min(limit, Alternatives.ALL), MAX_TESTS_LISTED / Math.max(1, best.size()));
        this.deadline = solver.withProgress(ignored -> {}).start();
    }

    Alternatives run(long patience) {
        found.add(best.cover());
        addSwaps();
        if (best.isOptimal()) {
            search(patience);
        }
        Stream<List<Integer>> others = found.stream().limit(limit).skip(1).sorted(Enumeration::compare);
        return new Alternatives(
                Stream.concat(Stream.of(best.cover()), others).toList(), best.isOptimal() && !unsettled && !isFull());
    }

    /** One cover more than the limit shows that the list is not complete. */
    private boolean isFull() {
        return found.size() > limit;
    }

    private boolean isStopped() {
        unsettled |= deadline.isOver();
        return unsettled || isFull();
    }

    private void addSwaps() {
        for (Roles.Role role :
                Roles.of(instance, best.cover(), deadline.solver()).roles()) {
            for (int substitute : role.substitutes()) {
                if (!isFull() && !deadline.isOver() && instance.cost(substitute).equals(instance.cost(role.test()))) {
                    List<Integer> swapped = best.cover().stream()
                            .map(test -> test == role.test() ? substitute : test)
                            .sorted()
                            .toList();
                    if (!CoverCheck.of(instance, swapped).isCover()) {
                        throw new IllegalStateException("a swap broke the cover: " + swapped);
                    }
                    found.add(swapped);
                }
            }
        }
    }

    private void search(long patience) {
        CoverWalk walk = new CoverWalk(best, found, this::isStopped);
        Deque<Split> splits = new ArrayDeque<>();
        for (Region region = Region.of(instance); !isStopped(); ) {
            if (!walk.finishes(region, patience) && !isStopped()) {
                Optional<List<Integer>> cover = coverIn(region);
                if (cover.isPresent()) {
                    List<Integer> free =
                            cover.get().stream().filter(region::isFree).toList();
                    splits.push(new Split(region, free, free.size()));
                }
            }
            while (!splits.isEmpty() && splits.getFirst().count() == 0) {
                splits.pop();
            }
            if (splits.isEmpty()) {
                return;
            }
            Split split = splits.pop();
            int kept = split.count() - 1;
            splits.push(new Split(split.region(), split.tests(), kept));
            region = split.region()
                    .narrowed(split.tests().subList(0, kept), split.tests().get(kept));
        }
    }

    private Optional<List<Integer>> coverIn(Region region) {
        Optional<List<Integer>> known = found.stream().filter(region::holds).findFirst();
        if (known.isPresent()) {
            return known;
        }
        List<Integer> usable = new ArrayList<>();
        InstanceBuilder narrowed = instance.toBuilder();
        for (int test = 0; test < instance.testCount(); test++) {
            if (region.isChosen(test)) {
                narrowed.require(instance.tests().get(test));
            }
            if (region.isChosen(test) || region.isFree(test)) {
                usable.add(test);
            } else {
                narrowed.forbid(instance.tests().get(test));
            }
        }
        // Where inseparable pairs are allowed, a ban must not be taken as leave to separate less.
        if (!CoverCheck.of(instance, usable).isCover()) {
            return Optional.empty();
        }
        BigDecimal cost = best.cost();
        Solution answer = deadline.solver().solveAtMost(narrowed.build(), cost);
        if (answer.cost().compareTo(cost) > 0) {
            unsettled |= answer.lowerBound().compareTo(cost) <= 0;
            return Optional.empty();
        }
        CoverWalk.record(best, found, answer.cover());
        return Optional.of(answer.cover());
    }

    private static int compare(List<Integer> a, List<Integer> b) {
        return Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new));
    }
}
