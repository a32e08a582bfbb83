package org.testcover.dsl.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.testcover.formats.render.SourceSide;
import org.testcover.solver.BruteForce;
import org.testcover.solver.Solver;
import org.testcover.solver.reduce.Reduction;
import org.testcover.solver.reduce.ReductionKind;

/** What a result claims about a reduction's source must be true of that source. */
class BothSidesTest {
    private static final String PATH = "graph G { vertices a, b, c edges a -- b, b -- c }";

    @ParameterizedTest
    @EnumSource(value = ReductionKind.class, names = "PAIRS", mode = EnumSource.Mode.EXCLUDE)
    void aGeneratedFileLeadsBackToItsSource(ReductionKind kind) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Input input = Input.ofText(null, kind.takesGraph() ? graph(random) : sets(random));
            ReduceRequest request = new ReduceRequest(kind, null, null, false);
            Reduction original = input.reduced(request).reduction().orElseThrow();
            String text = input.reduce(request, Target.TCOVER).text();
            Solved solved = Input.ofText(null, text).problem(null).solve(new Solver());

            assertThat(solved.source()).as(text).isPresent();
            SourceSide side = solved.source().get();
            assertThat(side.solution())
                    .isEqualTo(original.mapBack(solved.solution().cover()));
            long optimum =
                    original.sourceSize(BruteForce.optimum(original.instance()).longValue());
            assertThat(side.solution().size()).isEqualTo(optimum);
            assertThat(side.bound()).hasValue(optimum);
        }
    }

    @Test
    void aFileThatIsNoLongerTheConstructionClaimsNothing() {
        assertThat(generatedWith("test extra = {\"a-b'\"}").reduction()).isEmpty();
    }

    @Test
    void aFurtherRuleKeepsTheSolutionButNotTheProof() {
        Problem problem =
                Input.ofText(null, PATH + "instance H = independentSet(G, 2)").problem(null);
        assertThat(problem.solve(new Solver()).headline()).endsWith("maximum independent set of size 2");

        Problem ruled = problem.adjusted(new Adjustments(null, List.of(), List.of("b"), null, false))
                .value();
        assertThat(ruled.solve(new Solver()).headline()).endsWith("; independent set of size 1");
        assertThat(ruled.decide(ruled.questions().get(0), new Solver(), false).sourceQuestion())
                .isEmpty();
    }

    @Test
    void aCoverThatGivesUpOnAnEdgeStandsForNoIndependentSet() {
        assertThat(generatedWith("forbid a, b allow inseparable")
                        .solve(new Solver())
                        .source())
                .isEmpty();
        assertThat(generatedWith("forbid a allow inseparable")
                        .solve(new Solver())
                        .source())
                .isPresent();
    }

    private static Problem generatedWith(String statements) {
        ReduceRequest request = new ReduceRequest(ReductionKind.INDEPENDENT_SET, null, null, false);
        String text = Input.ofText(null, PATH).reduce(request, Target.TCOVER).text();
        return Input.ofText(null, text.substring(0, text.lastIndexOf('}')) + statements + " }")
                .problem(null);
    }

    private static String graph(Random random) {
        int vertices = 1 + random.nextInt(5);
        StringBuilder text = new StringBuilder("graph G { vertices 1.." + vertices);
        for (int edges = random.nextInt(7); edges > 0; edges--) {
            text.append(" edges " + (1 + random.nextInt(vertices)) + " -- " + (1 + random.nextInt(vertices)));
        }
        return text + " }";
    }

    private static String sets(Random random) {
        int elements = 1 + random.nextInt(5);
        StringBuilder text = new StringBuilder("setcover S { elements 1.." + elements);
        for (int set = 1; set <= elements; set++) {
            text.append(" set s" + set + " = {" + set + ".." + (set + random.nextInt(elements - set + 1)) + "}");
        }
        return text + " }";
    }
}
