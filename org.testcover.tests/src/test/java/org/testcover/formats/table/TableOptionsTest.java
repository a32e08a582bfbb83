package org.testcover.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.testcover.formats.Fixtures.codes;
import static org.testcover.formats.Fixtures.placed;
import static org.testcover.formats.Fixtures.read;
import static org.testcover.formats.Fixtures.refusal;
import static org.testcover.formats.Fixtures.shown;
import static org.testcover.formats.table.TableOptions.DEFAULTS;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.Source;

class TableOptionsTest {
    private static final String PETS = "name,legs,kind\ncat,4,mammal\ndog,4,mammal\nhen,2,bird\n";
    private static final String MARKERS = "marker,chrom,p,q\nm1,1,0,1\nm2,7,2,\n";

    @Test
    void theFirstColumnNamesTheItemsUnlessToldOtherwise() {
        assertThat(shown(read("t.csv", PETS))).isEqualTo("cat dog hen; legs: 4 4 2; kind: mammal mammal bird");
        assertThat(shown(read("t.csv", PETS, DEFAULTS.withId("kind"))))
                .isEqualTo("mammal mammal#2 bird; name: cat dog hen; legs: 4 4 2");
        assertThat(shown(read("t.csv", PETS, DEFAULTS.withoutId()))).startsWith("1 2 3; name: cat dog hen; legs");
        assertThat(shown(read("t.csv", PETS, DEFAULTS.withClassColumn("name")))).startsWith("1 2 3; legs");
        assertThat(shown(read("t.csv", PETS, DEFAULTS.withIgnored(List.of("name", "kind")))))
                .isEqualTo("cat dog hen; legs: 4 4 2");
    }

    @Test
    void aClassMakesGroupsAndAnUnknownClassNone() {
        Table table = read("t.csv", PETS + "eel,0,?\nimp,2,\n", DEFAULTS.withClassColumn("kind"));
        assertThat(table.instance().tests()).containsExactly("legs");
        assertThat(table.instance().mustSeparate(0, 1)).isFalse();
        assertThat(table.instance().mustSeparate(1, 2)).isTrue();
        assertThat(table.instance().mustSeparate(3, 4)).isTrue();
        assertThat(table.warnings()).map(warning -> placed(warning)).containsExactly("unknown-class 5:3");
    }

    @Test
    void namesakesMayBeOneClass() {
        Table table =
                read("t.csv", PETS + "cat,3,mammal\n", DEFAULTS.withId("name").withClassColumn("name"));
        assertThat(table.instance().items()).containsExactly("cat", "dog", "hen", "cat#2");
        assertThat(table.instance().mustSeparate(0, 3)).isFalse();
        assertThat(table.warnings()).isEmpty();
        assertThat(table.panelRows(List.of(0)).get(0)).containsExactly("name", "legs");
    }

    @Test
    void transposingTurnsTheWholeTable() {
        TableOptions turned = DEFAULTS.withTransposed(true);
        assertThat(shown(read("t.csv", MARKERS, turned))).isEqualTo("chrom p q; m1: 1 0 1; m2: 7 2 ?");
        assertThat(shown(read("t.csv", MARKERS, turned.withIgnored(List.of("chrom", "m1")))))
                .isEqualTo("p q; m2: 2 ?");
        assertThat(shown(read("t.csv", "Title\n" + MARKERS.replaceAll("(?m)^|$", ","), turned)))
                .isEqualTo("chrom p q; m1: 1 0 1; m2: 7 2 ?");
    }

    @Test
    void repeatedAndMissingNamesAreMadeUpAloud() {
        Table table = read("t.csv", "name,a,a,\nx,1,0,0\nx#2,0,1,0\nx,1,1,1\n,0,0,1\n");
        assertThat(table.instance().items()).containsExactly("x", "x#2", "x#3", "row 5");
        assertThat(table.instance().tests()).containsExactly("a", "a#2", "column 4");
        assertThat(table.warnings())
                .map(warning -> placed(warning))
                .containsExactly("unnamed-item 5:1", "repeated-item 4:1", "unnamed-test 1:4", "repeated-test 1:3");
    }

    @Test
    void anUnknownColumnIsAnErrorThatShowsTheWayOut() {
        assertThat(refusal(() -> read("t.csv", "Pets\n" + PETS, DEFAULTS.withClassColumn("knid"))))
                .hasToString("t.csv:2:1: error: there is no column named knid for `--class`\n  did you mean kind?");
        assertThat(refusal(() -> read("t.csv", PETS, DEFAULTS.withIgnored(List.of("colour"))))
                        .hint())
                .isEqualTo("the columns are name, legs and kind");
        assertThat(refusal(() -> read("t.csv", MARKERS, DEFAULTS.withId("m2"))).hint())
                .contains("`--transpose`");
    }

    @Test
    void optionsThatCannotHoldAreErrors() {
        assertThat(code(DEFAULTS.withClassColumn("kind").withIgnored(List.of("kind"))))
                .isEqualTo("conflicting-options");
        assertThat(code(DEFAULTS.withSheet("Data"))).isEqualTo("needless-option");
        assertThat(code(DEFAULTS.withFormat("vcf").withTransposed(true))).isEqualTo("needless-option");
        assertThat(code(DEFAULTS.withFormat("cvs"))).isEqualTo("unknown-format");
        assertThat(code(DEFAULTS.withFormat("dimacs"))).isEqualTo("wrong-format");
        assertThat(code(DEFAULTS.withEncoding("utf-9"))).isEqualTo("unknown-encoding");
    }

    @Test
    void aPanelKeepsTheInputsNamesCellsAndDirection() {
        Table pets = read("t.csv", "name,a,b,kind\nx,Y,1.0,k\nx,no,NA,l\n", DEFAULTS.withClassColumn("kind"));
        assertThat(pets.panelRows(List.of(1)))
                .containsExactly(List.of("name", "b", "kind"), List.of("x", "1.0", "k"), List.of("x", "NA", "l"));
        Table markers = read("t.csv", MARKERS, DEFAULTS.withTransposed(true).withIgnored(List.of("chrom")));
        assertThat(markers.panelRows(List.of(1))).containsExactly(List.of("marker", "p", "q"), List.of("m2", "2", ""));
    }

    @Test
    void aPreviewShowsRolesAndUnknownCells() {
        Source source = Source.ofText("t.csv", PETS.replace("cat,4", "cat,NA"));
        Preview preview = Tables.preview(source, DEFAULTS.withClassColumn("kind"), 1, () -> false);
        assertThat(preview.format()).contains(Format.CSV);
        assertThat(preview.columns())
                .map(Preview.Column::role)
                .containsExactly(Preview.Role.ID, Preview.Role.TEST, Preview.Role.CLASS);
        assertThat(preview.rows()).hasSize(1);
        assertThat(preview.rows().get(0).get(1)).isEqualTo(new Preview.Cell("NA", true));
        assertThat(preview.table().orElseThrow().instance().itemCount()).isEqualTo(3);
    }

    @Test
    void aPreviewKeepsTheColumnsWhenOnlyAnOptionIsWrong() {
        Preview preview = Tables.preview(Source.ofText("t.csv", PETS), DEFAULTS.withId("nom"), 9, () -> false);
        assertThat(preview.table()).isEmpty();
        assertThat(codes(preview.diagnostics())).containsExactly("unknown-column");
        assertThat(preview.columns()).map(Preview.Column::name).containsExactly("name", "legs", "kind");
        assertThat(preview.rows()).hasSize(3);

        Source absent = Source.of(Path.of("absent.csv"));
        assertThat(codes(Tables.preview(absent, DEFAULTS, 9, () -> false).diagnostics()))
                .containsExactly("missing-file");
        assertThat(Tables.columnNames(absent, DEFAULTS)).isEmpty();
        assertThat(Tables.columnNames(Source.ofText("t.csv", PETS), DEFAULTS.withId("nom")))
                .hasSize(3);
    }

    @Test
    void aReadingCanBeCancelled() {
        assertThatThrownBy(() -> Tables.read(Source.ofText("t.csv", PETS), DEFAULTS, () -> true))
                .isInstanceOf(CancellationException.class);
    }

    private static String code(TableOptions options) {
        return refusal(() -> read("t.csv", PETS, options)).code();
    }
}
