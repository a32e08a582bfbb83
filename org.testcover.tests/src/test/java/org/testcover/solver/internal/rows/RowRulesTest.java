package org.testcover.solver.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.testcover.solver.internal.search.Row;
import org.testcover.solver.internal.search.Worker;
import org.testcover.solver.internal.search.Workers;
import org.testcover.solver.internal.tree.Brancher;
import org.testcover.solver.internal.tree.BrancherContract;

/** The reductions, bounds and branchers on rows, each against brute force. */
class RowRulesTest {
    @Test
    void reducingKeepsTheOptimum() {
        forProblems(7, (problem, worker) -> {
            List<Row> rows = IntStream.range(0, problem.rows().length)
                    .mapToObj(row -> new Row(problem.rows()[row], problem.needs()[row]))
                    .toList();
            Reducer reduced = Reducer.reduce(rows, problem.costs(), worker);
            long taken = cost(problem, reduced.taken());
            assertThat(taken + optimum(reduced.problem())).isEqualTo(optimum(problem));
            assertThat(taken
                            + reduced.components().stream()
                                    .mapToLong(RowRulesTest::optimum)
                                    .sum())
                    .isEqualTo(optimum(problem));
        });
    }

    @Test
    void theLagrangianBoundNeverExceedsTheOptimumAndOftenMeetsIt() {
        List<Long> gaps = new ArrayList<>();
        forProblems(
                7,
                (problem, worker) ->
                        gaps.add(optimum(problem) - new Lagrangian(problem).solve(problem, 100_000, worker)));
        assertThat(gaps).allMatch(gap -> gap >= 0);
        assertThat(gaps.stream().filter(gap -> gap == 0).count()).isGreaterThan(gaps.size() / 3);
    }

    @Test
    void hittingSetSearchFindsTheOptimumWithAndWithoutPrices() {
        forProblems(7, (problem, worker) -> {
            float[] prices = new float[problem.rows().length];
            check(problem, new RowBrancher(new RowBits(problem, prices), false));
            check(problem, new RowBrancher(new RowBits(problem, prices), true));
        });
    }

    @Test
    void vertexCoverSearchFindsTheOptimum() {
        forProblems(2, (problem, worker) -> {
            assertThat(GraphBrancher.suits(problem)).isTrue();
            check(problem, new GraphBrancher(problem));
        });
    }

    private static void check(CoverProblem problem, Brancher brancher) {
        long optimum = optimum(problem);
        BrancherContract.check(
                Arrays.deepToString(problem.rows()),
                brancher,
                optimum,
                columns -> cost(problem, columns) == optimum && covers(problem, masks(problem), mask(columns)));
    }

    private static void forProblems(int longestRow, BiConsumer<CoverProblem, Worker> check) {
        Workers.run(worker -> {
            for (long seed = 0; seed < 2000; seed++) {
                check.accept(problem(new SplittableRandom(seed), longestRow), worker);
            }
        });
    }

    private static CoverProblem problem(SplittableRandom random, int longestRow) {
        int width = random.nextInt(longestRow, 14);
        int dearest = List.of(1, 1, 4, 500).get(random.nextInt(4));
        boolean multiple = longestRow > 2 && random.nextInt(3) == 0;
        int longest = random.nextInt(2, longestRow + 1);
        int[][] rows = new int[random.nextInt(1, random.nextBoolean() ? 15 : 90)][];
        int[] needs = new int[rows.length];
        for (int row = 0; row < rows.length; row++) {
            int length = random.nextInt(Math.max(2, longest - 2), longest + 1);
            rows[row] = random.ints(0, width).distinct().limit(length).sorted().toArray();
            needs[row] = multiple ? random.nextInt(1, Math.min(length, 3) + 1) : 1;
        }
        long[] costs = random.longs(width, 1, dearest + 1).sorted().toArray();
        return new CoverProblem(IntStream.range(0, width).toArray(), costs, rows, needs);
    }

    private static long optimum(CoverProblem problem) {
        int[] masks = masks(problem);
        long[] costs = new long[1 << problem.width()];
        long best = Long.MAX_VALUE;
        for (int set = 0; set < costs.length; set++) {
            costs[set] = set == 0 ? 0 : costs[set & set - 1] + problem.costs()[Integer.numberOfTrailingZeros(set)];
            best = costs[set] < best && covers(problem, masks, set) ? costs[set] : best;
        }
        return best;
    }

    private static boolean covers(CoverProblem problem, int[] masks, int set) {
        for (int row = 0; row < masks.length; row++) {
            if (Integer.bitCount(masks[row] & set) < problem.needs()[row]) {
                return false;
            }
        }
        return true;
    }

    private static int[] masks(CoverProblem problem) {
        return Arrays.stream(problem.rows()).mapToInt(RowRulesTest::mask).toArray();
    }

    private static int mask(int[] columns) {
        return Arrays.stream(columns).map(column -> 1 << column).sum();
    }

    private static long cost(CoverProblem problem, int[] columns) {
        return Arrays.stream(columns)
                .mapToLong(column -> problem.costs()[column])
                .sum();
    }
}
