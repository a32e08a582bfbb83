package org.testcover.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.testcover.formats.Fixtures.gzip;
import static org.testcover.formats.Fixtures.joined;
import static org.testcover.formats.table.TableOptions.DEFAULTS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.testcover.formats.graph.Graphs;
import org.testcover.formats.graph.SetSystems;
import org.testcover.formats.table.CostTable;
import org.testcover.formats.table.Table;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.table.Tables;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;
import org.testcover.solver.Instance;

/** Whatever a file holds, a reader returns a result or throws an {@link InputException} that is fit to print. */
class GarbageInputTest {
    private static final String[] SPLINTERS = {
        "\"",
        "'",
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\r",
        "\\",
        "{",
        "}",
        "%",
        "#",
        ">",
        "<",
        "?",
        "-",
        ".",
        "/",
        "|",
        ":",
        "0",
        "1",
        "-1",
        "1e999",
        "1,000",
        "\u22121,000",
        "99999999999999999999",
        "2147483647",
        "é",
        "\ufeff",
        "\u001b",
        "sep=",
        "sep=\"",
        "c",
        "p",
        "NA"
    };
    private static final List<TableOptions> OPTIONS = List.of(
            DEFAULTS,
            DEFAULTS,
            DEFAULTS.withTransposed(true),
            DEFAULTS.withoutId().withMissing(List.of("none", "1")),
            DEFAULTS.withClassColumn("b"),
            DEFAULTS.withTransposed(true).withIgnored(List.of("a", "b")));
    private static final Workbook BOOK = new Workbook()
            .sheet(
                    "One",
                    List.of(
                            List.of("name", "a", "b"),
                            List.of("x", 1.5, true),
                            List.of("y", new Workbook.Raw("s='1'", "<v>61</v>"), "?")));

    static Stream<Arguments> survivesDamageTo() {
        return Stream.of(
                arguments("t.csv", "Title\nname,a,b\nx,1,\"y,z\"\ny,1.5,no\nx,,-1\nz,1000,0\n"),
                arguments("t.csv", "name;a;b\nx;1,000;1\ny;1;0\n"),
                arguments("t.tsv", "a\tb\nx\t1\t0\ny\t0\t1\n"),
                arguments(
                        "t.arff",
                        "@relation r\n@attribute a {x,'y z'}\n@attribute b real\n@data\nx,1\n{0 'y z',1 2},{3}\n"),
                arguments(
                        "t.vcf",
                        "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tp\tq\n"
                                + "1\t5\tb\tA\tC,G\t.\t.\t.\tGT:DP\t0|1:3\t2/2\n1\t6\t.\tA\tC\t.\tq\t.\tDP:GT\t1:./.\t1:0\n"),
                arguments("t.fasta", ">p one\nACGT\nN-\n>q\nacgtaa\n"),
                arguments("costs.csv", "test,cost\na,1.5\nb,$2\n"),
                arguments("t.col", "c note\np edge 3 2\nn 1 4\ne 1 2\ne 2 3 7\n"),
                arguments("t.gr", "p ds 3 2\n1 2\n2 3\n"),
                arguments("t.mtx", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1.5\n3 3 1\n"),
                arguments("t.mtx", "%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0\n"),
                arguments("t.edges", "source,target\n1,2\n\"a b\" -- c\n3\t4\t0.5\n5\n"),
                arguments("t.hgr", "p hs 3 2\n1 2\n2 3\n"),
                arguments("t.scp", "2 3\n1 1 2\n2 1 2\n1 3\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void survivesDamageTo(String name, String sample) {
        Random random = new Random(sample.hashCode());
        int tries = Integer.getInteger("garbage.tries", 600);
        int accepted = 0;
        for (int i = 0; i < tries; i++) {
            byte[] bytes = damaged(random, sample.getBytes(UTF_8));
            accepted += survives(random, Source.of(name, bytes), bytes) ? 1 : 0;
            survives(random, Source.of("stdin", bytes), bytes);
        }
        assertThat(accepted).as("damage that gets past the first check").isBetween(1, tries - 1);
        for (int i = 0; i < 50; i++) {
            byte[] noise = new byte[random.nextInt(200)];
            random.nextBytes(noise);
            survives(random, Source.of(name, noise), noise);
            byte[] packed = damaged(random, gzip(sample));
            survives(random, Source.of(name, packed), packed);
        }
    }

    @Test
    void survivesDamageToAWorkbook() {
        Random random = new Random(7);
        int accepted = 0;
        for (int i = 0; i < Integer.getInteger("garbage.tries", 600) / 2; i++) {
            byte[] bytes = random.nextInt(3) == 0
                    ? damaged(random, BOOK.bytes())
                    : BOOK.bytes(part -> random.nextInt(4) == 0 ? damaged(random, part) : part);
            accepted += survives(random, Source.of("t.xlsx", bytes), bytes) ? 1 : 0;
        }
        assertThat(accepted).isPositive();
    }

    private static boolean survives(Random random, Source source, byte[] bytes) {
        TableOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
        try {
            warnings(source, options).forEach(GarbageInputTest::assertFitToPrint);
            return true;
        } catch (InputException e) {
            assertFitToPrint(e.diagnostic());
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(options + " on " + new String(bytes, UTF_8), e);
        }
    }

    private static List<Diagnostic> warnings(Source source, TableOptions options) {
        if (source.name().startsWith("costs")) {
            return CostTable.apply(
                            source, Instance.builder("I").test("a").test("b").build())
                    .warnings();
        }
        Format.Kind kind = Format.of(source, null).kind();
        if (kind == Format.Kind.GRAPH) {
            return Graphs.read(source, null).warnings();
        } else if (kind == Format.Kind.SET_SYSTEM) {
            return SetSystems.read(source, null).warnings();
        }
        Table table = Tables.read(source, options);
        assertThat(table.panelRows(table.instance().allowedTests())).isNotNull();
        return table.warnings();
    }

    private static void assertFitToPrint(Diagnostic diagnostic) {
        assertThat(diagnostic.line()).isNotNegative();
        assertThat(diagnostic.message()).isNotBlank();
        assertThat(diagnostic.message() + diagnostic.hint())
                .doesNotContain("Exception")
                .doesNotContainPattern("\\p{Cc}");
    }

    private static byte[] damaged(Random random, byte[] sound) {
        byte[] bytes = sound;
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + (random.nextInt(12) == 0 ? 999 : random.nextInt(4)));
            byte[] patch =
                    switch (random.nextInt(6)) {
                        case 0 -> new byte[0];
                        case 1 -> new byte[] {(byte) random.nextInt(256)};
                        case 2 -> Arrays.copyOfRange(bytes, random.nextInt(from + 1), from);
                        default -> SPLINTERS[random.nextInt(SPLINTERS.length)].getBytes(UTF_8);
                    };
            bytes = joined(Arrays.copyOf(bytes, from), patch, Arrays.copyOfRange(bytes, to, bytes.length));
        }
        return bytes;
    }
}
