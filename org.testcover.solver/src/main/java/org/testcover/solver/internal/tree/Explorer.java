package org.testcover.solver.internal.tree;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.testcover.solver.internal.search.Worker;

/** One worker's depth-first search, without recursion. It gives its largest waiting subtree to an idle worker. */
final class Explorer {
    private static final long REPORT_EVERY = 20_000;

    private final Crew crew;
    private final Worker worker;
    private final Supplier<Brancher> source;
    private final Brancher brancher;
    // By depth: the test taken, its place among the branches, the next branch, and the number of branches.
    private int[] taken = new int[16];
    private int[] place = new int[16];
    private int[] next = new int[16];
    private int[] count = new int[16];

    Explorer(Crew crew, Worker worker, Supplier<Brancher> source) {
        this.crew = crew;
        this.worker = worker;
        this.source = source;
        this.brancher = source.get();
    }

    boolean fits(Round round) {
        return source.equals(round.branchers);
    }

    void exploreNext(Round round) {
        int[] steps = round.poll();
        if (steps != null) {
            long before = brancher.work();
            explore(round, steps);
            round.finish(brancher.work() - before);
            worker.wakeLane();
        }
    }

    private void explore(Round round, int[] steps) {
        long reported = brancher.work();
        int base = replay(steps);
        int depth = base;
        long limit = enter(round, depth, round.limit());
        while (depth >= base) {
            if (next[depth] >= count[depth]) {
                depth--;
                continue;
            }
            place[depth] = next[depth]++;
            take(depth, brancher.branches(depth)[place[depth]]);
            limit = enter(round, ++depth, limit);
            if (brancher.work() - reported > REPORT_EVERY) {
                worker.spend(brancher.work() - reported);
                reported = brancher.work();
                limit = round.limit();
                if (crew.wantsTask(round)) {
                    donate(round, steps, base, depth);
                }
            }
            if (limit < round.goal.lower()) {
                break;
            }
        }
        worker.spend(1_000 + brancher.work() - reported);
    }

    private int replay(int[] steps) {
        brancher.reset();
        int depth = 0;
        for (int step : steps) {
            if (step < 0) {
                brancher.exclude(depth, ~step);
            } else {
                take(depth++, step);
            }
        }
        return depth;
    }

    private void take(int depth, int test) {
        if (depth + 1 == taken.length) {
            taken = Arrays.copyOf(taken, 2 * taken.length);
            place = Arrays.copyOf(place, taken.length);
            next = Arrays.copyOf(next, taken.length);
            count = Arrays.copyOf(count, taken.length);
        }
        taken[depth] = test;
        brancher.take(depth, test);
    }

    /** Expands the node and returns the limit from now on. */
    private long enter(Round round, int depth, long limit) {
        next[depth] = 0;
        count[depth] = brancher.expand(depth, limit);
        if (count[depth] != Brancher.COVER) {
            return limit;
        }
        round.goal.found(brancher.cover(Arrays.copyOf(taken, depth)), worker);
        return round.limit();
    }

    private void donate(Round round, int[] steps, int base, int depth) {
        int level = base;
        while (level < depth && next[level] >= count[level]) {
            level++;
        }
        if (level == depth) {
            return;
        }
        IntStream.Builder task = IntStream.builder();
        Arrays.stream(steps).forEach(task);
        for (int at = base; at <= level; at++) {
            int[] branches = brancher.branches(at);
            int branch = at < level ? place[at] : next[at];
            for (int earlier = 0; earlier < branch; earlier++) {
                task.add(~branches[earlier]);
            }
            task.add(branches[branch]);
        }
        brancher.exclude(level, brancher.branches(level)[next[level]++]);
        round.add(task.build().toArray());
        worker.wakeLane();
    }
}
