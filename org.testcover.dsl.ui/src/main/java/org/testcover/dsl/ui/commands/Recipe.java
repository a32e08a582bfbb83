package org.testcover.dsl.ui.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Generated;
import org.testcover.dsl.run.Input;
import org.testcover.dsl.run.Problem;
import org.testcover.dsl.run.ReduceRequest;
import org.testcover.dsl.run.Target;
import org.testcover.dsl.ui.runs.Origin;
import org.testcover.solver.reduce.ReductionKind;

/**
 * A reduction that can be generated from a file.
 *
 * @param kind null to write out {@code source}, which the file declares as a reduction
 */
record Recipe(Origin origin, String source, @Nullable ReductionKind kind) {
    /** Never none: a file with errors, or with nothing to reduce, is refused. */
    static List<Recipe> allOf(Origin origin) {
        Input input = origin.input();
        List<Recipe> recipes = new ArrayList<>();
        input.graphs().forEach(graph -> {
            for (ReductionKind kind : ReductionKind.values()) {
                if (kind.takesGraph()) {
                    recipes.add(new Recipe(origin, graph.name(), kind));
                }
            }
        });
        input.setSystems().forEach(sets -> recipes.add(new Recipe(origin, sets.name(), ReductionKind.SET_COVER)));
        for (Problem problem : input.problems()) {
            if (problem.reduction().isPresent()) {
                recipes.add(new Recipe(origin, problem.name(), null));
            }
            recipes.add(new Recipe(origin, problem.name(), ReductionKind.PAIRS));
        }
        if (recipes.isEmpty()) {
            throw origin.refusal("there is nothing to reduce", "declare a graph, a set system or an instance");
        }
        return recipes;
    }

    String title() {
        return kind == null ? "As it is declared" : kind.title();
    }

    String remark() {
        if (kind == null) {
            return "The instance is written out with all its items and tests.";
        }
        return switch (kind) {
            case PAIRS -> "Each pair of items becomes an element, and each test the set of pairs that it separates.";
            case INDEPENDENT_SET ->
                "With k, the file also asks whether there is an independent set of at least k vertices.";
            default -> "With k, the file also asks whether some " + kind.solutionName() + " has size k or less.";
        };
    }

    /** As an editor's action names it. */
    String command() {
        return kind == null ? "" : kind.command();
    }

    boolean takesSize() {
        return kind != null && kind != ReductionKind.PAIRS;
    }

    boolean takesGraph() {
        return kind != null && kind.takesGraph();
    }

    Generated generate(@Nullable Integer k, boolean complement, Target target) {
        return kind == null
                ? origin.input().generate(source, target)
                : origin.input().reduce(new ReduceRequest(kind, source, k, complement), target);
    }
}
