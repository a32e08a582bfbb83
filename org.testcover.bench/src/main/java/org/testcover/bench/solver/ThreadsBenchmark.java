package org.testcover.bench.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.testcover.solver.Instance;
import org.testcover.solver.Solver;
import org.testcover.solver.reduce.Reduction;

/** Two threads against one, on proofs that take seconds. Each time is the median of three runs, taken in turn. */
public final class ThreadsBenchmark {
    private static final int RUNS = 3;

    private ThreadsBenchmark() {}

    public static void main(String[] args) {
        SolverBenchmark.warmUp(new Solver());
        System.out.println("| Instance | One thread | Two threads | Times faster |");
        System.out.println("|---|---|---|---|");
        for (Case next : List.of(
                Case.of("", "80 x 170 at 0.5", () -> Generators.table(80, 170, 0.5, 1, 1)),
                Case.of("", "130 x 240 at 0.25, costs to 100", () -> Generators.table(130, 240, 0.25, 100, 1)),
                Case.reduced(
                        "",
                        "independent set, 155 vertices at 0.1",
                        () -> Reduction.independentSet(Generators.graph(155, 0.1, 1))))) {
            Instance instance = next.input().get().instance();
            double[][] seconds = new double[2][RUNS];
            for (int run = 0; run < 2 * RUNS; run++) {
                Solver solver = new Solver().withThreads(1 + run % 2).withSeed(run / 2);
                seconds[run % 2][run / 2] = Outcome.of(solver.solve(instance)).seconds();
            }
            double one = median(seconds[0]);
            double two = median(seconds[1]);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %.2f |%n",
                    next.name(),
                    Outcome.time(one),
                    Outcome.time(two),
                    one / two);
        }
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
