package org.testcover.dsl.generator;

import org.testcover.dsl.syntax.Names;
import org.testcover.formats.text.Words;
import org.testcover.solver.reduce.PairsReduction;
import org.testcover.solver.reduce.ReductionKind;
import org.testcover.solver.reduce.SetSystem;

/** Writes the reduction from an instance to a set system over its pairs. */
final class ToSetCover extends ReductionWriter {
    private final PairsReduction reduction;

    ToSetCover(PairsReduction reduction) {
        this.reduction = reduction;
    }

    @Override
    String name() {
        return reduction.setSystem().name();
    }

    @Override
    String tcoverText() {
        SetSystem system = reduction.setSystem();
        Statements out = new Statements(system.elements(), system.setCount());
        out.comment(ReductionKind.PAIRS.title() + ", from "
                + Names.write(reduction.source().name()) + " (" + sourceSize() + ").");
        out.comment("Identity: " + reduction.identity());
        out.open("setcover", name());
        out.comment(reduction.elementsComment());
        out.allMembers("elements");
        out.paragraph();
        out.comment(reduction.setsComment());
        out.sets(system);
        return out.close();
    }

    @Override
    String javaText(JavaClass out) {
        out.comment(ReductionKind.PAIRS.title() + ", from a source with " + sourceSize() + ".");
        out.comment(reduction.elementsComment());
        out.comment(reduction.setsComment());
        out.comment("Identity: " + reduction.identity());
        out.uses("Solution", "Solver", "reduce.PairsReduction", "reduce.Reduction", "reduce.SourceSolution");
        out.main("""
                PairsReduction reduction = reduction();
                // The solver takes a set system through the reduction back to Test Cover.
                Reduction solvable = Reduction.setCover(reduction.setSystem());
                Solution best = solver.solve(solvable.instance());
                SourceSolution sets = solvable.mapBack(best.cover());
                String proof = best.isOptimal() ? ", optimal" : ", best found";
                out.println(reduction.setSystem() + ": set cover of size " + sets.size() + proof);
                out.println(reduction.mapBack(sets.indexes()));
                """);
        out.method(
                "public static PairsReduction reduction()",
                "return PairsReduction.of(source()).named(" + JavaClass.literal(name()) + ");");
        JavaSources.instance(reduction.source(), out);
        return out.toString();
    }

    private String sourceSize() {
        return Words.count(reduction.source().itemCount(), "item") + " and "
                + Words.count(reduction.source().testCount(), "test");
    }
}
