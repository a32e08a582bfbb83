package org.testcover.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.testcover.formats.Fixtures.codes;
import static org.testcover.formats.Fixtures.placed;
import static org.testcover.formats.Fixtures.refusal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcover.formats.Workbook;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.solver.Instance;

class CostTableTest {
    private static final Instance CHECKS = Instance.builder("Checks")
            .items("a", "b")
            .test("test", "a")
            .test("blood count", "b")
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test,2.5\nblood count,40\n",
                "test,cost\ntest,2.50\nblood count,4e1\ntest,2.5\n",
                "\ufeffPrices 2024;\r\n;\r\nName;Preis\r\ntest;2,50 €\r\n# new\r\nblood count;40 €\r\n",
                "test\t$2.5\t\nblood count\t$40\t\n",
                "Price,Check\n2.5,test\n40,blood count\n",
                "Check,Lab,Unit cost,Days\ntest,A,2.5,1\nblood count,B,40,3\n",
                "test 2.5\n\"blood count\" 40\n",
                ",test,\"2,5\"\n,blood count,40\n"
            })
    void readsTwoColumnsHoweverSaved(String text) {
        Parsed<Instance> priced = apply(text);
        assertThat(priced.value().cost(0)).isEqualByComparingTo("2.5");
        assertThat(priced.value().cost(1)).isEqualByComparingTo("40");
        assertThat(priced.warnings()).isEmpty();
    }

    @Test
    void readsAWorkbook() {
        byte[] book = new Workbook()
                .sheet("Costs", List.of(List.of("test", 0.1 + 0.2)))
                .bytes();
        assertThat(CostTable.apply(Source.of("costs.xlsx", book), CHECKS)
                        .value()
                        .cost(0))
                .isEqualByComparingTo("0.3");
    }

    @Test
    void warnsOfTestsLeftOutAndOfThousands() {
        Parsed<Instance> priced = apply("test,\"1,200\"\n");
        assertThat(priced.value().cost(0)).isEqualByComparingTo("1200");
        assertThat(priced.value().cost(1)).isEqualTo(BigDecimal.ONE);
        assertThat(codes(priced.warnings())).containsExactly("ambiguous-number", "missing-costs");
    }

    @Test
    void aPointMakesThousandsBesideDecimalCommas() {
        assertThat(apply("test;3.000\nblood count;1,5\n").value().cost(0)).isEqualByComparingTo("3000");
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("tset,1\n", "unknown-test 1:1"),
                arguments("test,0\n", "bad-cost 1:2"),
                arguments("test,-3\n", "bad-cost 1:2"),
                arguments("test,cheap\nblood count,2\n", "bad-cost 1:2"),
                arguments("test,1e99\n", "bad-cost 1:2"),
                arguments("test,$1\nblood count,£2\n", "bad-cost 2:2"),
                arguments("test,999999999999999\nblood count,0.001\n", "bad-cost 0:0"),
                arguments("test,1\ntest,2\n", "repeated-cost 2:2"),
                arguments("test,1,5\n", "ragged-row 1:3"),
                arguments("test,1\nblood count,\n", "bad-cost 2:2"),
                arguments("name,cost\n", "empty-file 0:0"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refused(String text, String expected) {
        assertThat(placed(refusal(() -> apply(text)))).isEqualTo(expected);
    }

    private static Parsed<Instance> apply(String text) {
        return CostTable.apply(Source.ofText("costs.csv", text), CHECKS);
    }
}
