package org.testcover.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.testcover.formats.Fixtures.placed;
import static org.testcover.formats.Fixtures.read;
import static org.testcover.formats.Fixtures.refusal;
import static org.testcover.formats.Fixtures.shown;
import static org.testcover.formats.table.TableOptions.DEFAULTS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FastaTest {
    @Test
    void onlyPlainBasesAreKnownInAnyLetterCase() {
        Table table = read("t.fa", "; a remark\n>a first\r\nAcg\r\nT\r\n\r\n>b second\naN-u\n>c\nR?.t\n");
        assertThat(shown(table)).isEqualTo("a b c; 1: A A ?; 2: C ? ?; 3: G ? ?; 4: T T T");
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void gapsCanBeMadeAnOutcome() {
        Table table = read("t.fa", ">a\nA-\n>b\nNC\n", DEFAULTS.withMissing(List.of("none", "n")));
        assertThat(shown(table)).isEqualTo("a b; 1: A ?; 2: - C");
    }

    @Test
    void proteinsKeepTheLettersThatAreAmbiguousAmongBases() {
        Table table = read("t.fa", ">a\nMNLE\n>b\nMRX-\n");
        assertThat(shown(table)).isEqualTo("a b; 1: M M; 2: N R; 3: L ?; 4: E ?");
        assertThat(table.notes().get(0)).contains("proteins");
    }

    @Test
    void wholeTitlesNameTheItemsWhenFirstWordsRepeat() {
        assertThat(read("t.fa", ">Malus domestica\nA\n>Malus sieversii\nC\n")
                        .instance()
                        .items())
                .containsExactly("Malus domestica", "Malus sieversii");
    }

    @Test
    void aLongAlignmentKeepsOnlyThePositionsThatVary() {
        String same = "ACGT".repeat(50_000);
        Table table = read("t.fa", ">a\n" + same + "AAC\n>b\n" + same + "GNC\n");
        assertThat(shown(table)).isEqualTo("a b; 200001: A G");
        assertThat(table.notes()).contains("of 200,003 positions, only those that vary are kept");
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments(">a\nACG\n>b\nAC\n", "not-aligned 3:0"),
                arguments(">a\nAC\n>b\nACG\n", "not-aligned 3:0"),
                arguments(">a\nAC1\n", "syntax 2:3"),
                arguments("ACG\n", "syntax 1:0"),
                arguments("\n", "empty-file 0:0"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refused(String text, String expected) {
        assertThat(placed(refusal(() -> read("t.fasta", text)))).isEqualTo(expected);
    }
}
