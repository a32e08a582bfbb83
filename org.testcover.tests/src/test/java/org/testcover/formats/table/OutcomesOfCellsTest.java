package org.testcover.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testcover.formats.Fixtures.outcomes;
import static org.testcover.formats.Fixtures.read;
import static org.testcover.formats.Fixtures.shown;
import static org.testcover.formats.table.TableOptions.DEFAULTS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testcover.solver.Instance;
import org.testcover.solver.Outcomes;

class OutcomesOfCellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
                    yes Y TRUE 1 1.0 yEs T : yes yes yes yes yes yes yes
                    No n false 0 F yes     : no no no no no yes
                    yes Y no -9            : yes yes no -9
                    yes Y maybe            : yes Y maybe
                    T Y N                  : T Y N
                    T t                    : T t
                    Aa aa AA               : Aa aa AA
                    0 1 1.0 -0             : 0 1 1 0
                    1 1.00 +1 .5 0.50 10   : 1 1 1 0.5 0.5 10
                    1e2 100                : 1e2 1e2
                    1,5 1.5 2,250          : 1.5 1.5 2.25
                    1,250 1250 1,250.0     : 1250 1250 1250
                    1,0 1 1,2,3            : 1,0 1 1,2,3
                    120,120 98,124         : 120,120 98,124
                    07 7                   : 07 7
                    12345678901234567890 12345678901234567891 : 12345678901234567890 12345678901234567891
                    NA N/A n/a ? Na        : ? ? ? ? Na
                    """)
    void meanTheSameOnlyAsOneNumberOrOneAnswer(String cells, String expected) {
        assertThat(column("\t", cells, DEFAULTS)).isEqualTo(expected);
    }

    @Test
    void commasAreDecimalBetweenSemicolons() {
        assertThat(column(";", "1,250 1,25 1.234,5 2,0 x", DEFAULTS)).isEqualTo("1.25 1.25 1234.5 2 x");
        assertThat(column(";", "1.200 1\u00a0200 1'200 0,5", DEFAULTS)).isEqualTo("1200 1200 1200 0.5");
        assertThat(column(";", "1.200 0.5", DEFAULTS)).isEqualTo("1.2 0.5");
    }

    @Test
    void missingMarksAddToTheUsualOnesUnlessNoneIsAmongThem() {
        String cells = "-1 -1.0 NA x 2";
        assertThat(column("\t", cells, DEFAULTS.withMissing(List.of("-1", "x"))))
                .isEqualTo("? ? ? ? 2");
        assertThat(column("\t", cells, DEFAULTS.withMissing(List.of("none")))).isEqualTo("-1 -1 NA x 2");
        assertThat(column("\t", cells, DEFAULTS.withMissing(List.of("none", "x"))))
                .isEqualTo("-1 -1 NA ? 2");
    }

    @Test
    void anEmptyCellIsAnOutcomeWhenNothingIsMissing() {
        Table table = read("t.csv", "name,a\nx,x\ny,\n", DEFAULTS.withMissing(List.of("none")));
        assertThat(shown(table)).isEqualTo("x y; a: x (empty)");
    }

    @Test
    void labelsAreSortedWhateverTheOrderOfTheRows() {
        Instance instance = read("t.csv", "name,a,b\nw,x,TRUE\nx,10,TRUE\ny,9,TRUE\nz,b,TRUE\n")
                .instance();
        assertThat(instance.outcomes(0).labels()).containsExactly("9", "10", "b", "x");
        assertThat(instance.outcomes(1).labels()).isEqualTo(Outcomes.NO_YES);
    }

    private static String column(String separator, String cells, TableOptions options) {
        StringBuilder text = new StringBuilder("name" + separator + "test\n");
        for (String cell : cells.split(" ")) {
            text.append("item" + text.length() + separator + cell + "\n");
        }
        return String.join(" ", outcomes(read("t.csv", text.toString(), options).instance(), 0));
    }
}
