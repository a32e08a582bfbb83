package org.testcover.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.testcover.dsl.document.Document;
import org.testcover.dsl.document.Finding;
import org.testcover.solver.Instance;

/** Shorthands for the tests of the language. */
public final class Texts {
    /** Names that break a careless writer. */
    public static final List<String> AWKWARD = List.of(
            "",
            " ",
            "a b",
            "test",
            "unknown",
            "n",
            "cost",
            "007",
            "-0",
            "1.50",
            "1..3",
            "a--b",
            "\"",
            "\\",
            "\\u000a",
            "a\nb",
            "\r",
            "*/",
            "// x",
            "}",
            "%s",
            "\"\"\"",
            "a,b",
            "+",
            "grüße",
            "猫",
            "\ud83d\ude00",
            "\u202e",
            "e\u0301",
            "\n\u0303",
            "\u212b",
            "\u0000",
            "\u00a0",
            "\uffff");

    private Texts() {}

    public static Document parse(String text) {
        return Document.parse("sample.tcover", null, text);
    }

    public static List<String> codes(String text) {
        return parse(text).findings().stream().map(Finding::code).toList();
    }

    /** The text's one finding. */
    public static Finding finding(String text) {
        List<Finding> findings = parse(text).findings();
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    /** The last instance of a text without errors. */
    public static Instance instance(String text) {
        Document document = parse(text);
        assertThat(document.hasErrors()).as("%s", document.diagnostics()).isFalse();
        return document.instances()
                .get(document.instances().size() - 1)
                .instance()
                .orElseThrow();
    }

    /** All that a cover of the instance depends on, in a form that can be compared. */
    public static List<Object> meaning(Instance instance) {
        List<Object> all =
                new ArrayList<>(List.of(instance.name(), instance.items(), instance.tests(), instance.groups()));
        all.add(List.of(instance.redundancy(), instance.allowsInseparable()));
        int n = instance.itemCount();
        all.add(IntStream.range(0, n).map(instance::group).boxed().toList());
        for (int test = 0; test < instance.testCount(); test++) {
            int[] outcomes = instance.outcomes(test).toArray();
            List<Integer> inOrder = IntStream.of(outcomes).distinct().boxed().toList();
            all.add(IntStream.of(outcomes)
                    .mapToObj(value -> value < 0 ? -1 : inOrder.indexOf(value))
                    .toList());
            all.add(List.of(instance.cost(test), instance.isRequired(test), instance.isForbidden(test)));
        }
        return all;
    }
}
