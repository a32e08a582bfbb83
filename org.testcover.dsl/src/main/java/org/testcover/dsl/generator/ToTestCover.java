package org.testcover.dsl.generator;

import java.util.List;
import org.testcover.formats.text.Words;
import org.testcover.solver.Instance;
import org.testcover.solver.decide.Question;
import org.testcover.solver.reduce.Reduction;

/** Writes a reduction from a graph or a set system to an instance. */
final class ToTestCover extends ReductionWriter {
    private final Reduction reduction;
    private final Instance instance;
    private final List<Question> questions;

    /** The instance is the reduction's, perhaps with constraints. Its own question, if it has one, comes first. */
    ToTestCover(Reduction reduction, Instance instance, List<Question> questions) {
        this.reduction = reduction;
        this.instance = instance;
        this.questions = questions;
    }

    @Override
    String name() {
        return instance.name();
    }

    @Override
    String tcoverText() {
        Statements out = new Statements(instance.items(), instance.testCount());
        out.paragraph();
        out.comment(reduction.kind().title() + ", from " + reduction.sourceTitle() + " (" + sourceSize() + ").");
        out.comment("Identity: " + reduction.identity());
        out.open("instance", name());
        out.comment(reduction.itemsComment());
        out.allMembers("items");
        for (Reduction.Part part : reduction.parts()) {
            out.paragraph();
            out.comment(part.comment());
            out.tests(instance, part.from(), part.to());
        }
        out.paragraph();
        out.constraints(instance);
        out.paragraph();
        reduction.sourceQuestion().ifPresent(out::comment);
        questions.forEach(out::question);
        return out.close();
    }

    @Override
    String javaText(JavaClass out) {
        out.comment(reduction.kind().title() + ", from a source with " + sourceSize() + ".");
        out.comment(reduction.itemsComment());
        reduction.parts().forEach(part -> out.comment(part.comment()));
        out.comment("Identity: " + reduction.identity());
        out.uses("Instance", "Solution", "Solver", "reduce.Reduction");
        out.main("""
                Reduction reduction = reduction();
                Instance instance = %s;
                Solution best = solver.solve(instance);
                out.println(instance + ": cover of size " + best.size() + (best.isOptimal() ? ", optimal" : ", best found"));
                out.println("  " + String.join(", ", best.tests()));
                out.println(reduction.mapBack(best.cover()));
                """.formatted(constrainedInstance()) + decisions(out));
        String asking = reduction.k().isPresent() ? ".asking(" + reduction.k().getAsInt() + ")" : "";
        out.method(
                "public static Reduction reduction()",
                "return Reduction." + reduction.kind().function() + "(source()).named(" + JavaClass.literal(name())
                        + ")" + asking + ";");
        reduction.graph().ifPresent(graph -> JavaSources.graph(graph, reduction.sourceTitle(), out));
        reduction.setSystem().ifPresent(system -> JavaSources.setSystem(system, out));
        return out.toString();
    }

    private String constrainedInstance() {
        String changes = JavaSources.constraints(instance);
        return changes.equals(JavaSources.constraints(reduction.instance()))
                ? "reduction.instance()"
                : "reduction.instance().toBuilder()" + changes + ".build()";
    }

    private String decisions(JavaClass out) {
        StringBuilder code = new StringBuilder();
        if (reduction.k().isPresent()) {
            code.append("out.println(reduction.sourceQuestion().orElseThrow());\n");
        }
        for (Question question : questions) {
            code.append("out.println(decide(solver, instance, new Question(Parameterization.%s, %s)));\n"
                    .formatted(question.parameterization().name(), String.valueOf(question.k())));
        }
        if (!questions.isEmpty()) {
            out.uses("decide.Decider", "decide.Parameterization", "decide.Question");
            out.method(
                    "private static String decide(Solver solver, Instance instance, Question question)",
                    "return \"decide \" + question + \": \" + new Decider(solver).decide(instance, question).answer().word();");
        }
        return code.toString();
    }

    private String sourceSize() {
        return reduction
                .graph()
                .map(graph -> Words.count(graph.vertexCount(), "vertex", "vertices") + " and "
                        + Words.count(graph.edgeCount(), "edge"))
                .or(() -> reduction
                        .setSystem()
                        .map(system -> Words.count(system.elementCount(), "element") + " and "
                                + Words.count(system.setCount(), "set")))
                .orElseThrow();
    }
}
