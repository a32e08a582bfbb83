package org.testcover.formats.output;

import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;
import org.testcover.solver.Solver;

/** Instances for the writers' tests. */
final class Samples {
    static final Solver SOLVER = new Solver().withThreads(1);

    /** Names that are syntax in one format or another. */
    static final List<String> AWKWARD = List.of(
            "<script>alert(1)</script>",
            "\"><img src=x>",
            "a&amp;b",
            "=SUM(A1)",
            "'@quoted",
            "-2+3",
            "one,two;=3",
            "line\nEnd\nh 1 0",
            "back\\N\\",
            "\u001b[31mred",
            "größe 名前 " + "long".repeat(200));

    static final Instance BIRDS = Instance.builder("Birds")
            .items("robin", "wren", "crow", "raven")
            .test("size", Map.of("robin", "small", "wren", "small", "crow", "large", "raven", "large"))
            .test("red breast", Map.of("robin", "yes", "wren", "no", "crow", "no"))
            .allowInseparable(true)
            .build();

    private Samples() {}

    /** Every awkward name as an item, a test and an outcome. All tests but one are needed. */
    static Instance awkward() {
        InstanceBuilder builder =
                Instance.builder(AWKWARD.get(0) + AWKWARD.get(7)).items(AWKWARD);
        for (String name : AWKWARD) {
            Map<String, String> outcomes = new HashMap<>();
            AWKWARD.forEach(item -> outcomes.put(item, item.equals(name) ? name : "other"));
            builder.test(name, outcomes);
        }
        return builder.build();
    }

    static String export(Export format, Instance instance) throws IOException {
        StringWriter out = new StringWriter();
        format.of(instance).writeTo(out);
        return out.toString();
    }
}
