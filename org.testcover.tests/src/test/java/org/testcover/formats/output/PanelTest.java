package org.testcover.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcover.formats.table.Table;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.table.Tables;
import org.testcover.formats.text.Source;
import org.testcover.solver.Instance;

class PanelTest {
    private static final String HEADER =
            "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\n";
    private static final String FIRST = "1\t10\trs1\tA\tG\t.\tPASS\tDP=3\tGT\t1|0\t1/1\n";
    private static final String SECOND = "1\t20\t.\tC\tT\t.\tPASS\t.\tGT\t0/0\t./.\n";
    private static final String THIRD = "2\t5\t.\tG\tA\t.\tPASS\t.\tGT:DP\t0/0:4\t0/1:9\n";
    private static final Table CALLS =
            Tables.read(Source.ofText("calls.vcf", HEADER + FIRST + SECOND + THIRD), TableOptions.DEFAULTS);

    @TempDir
    Path folder;

    private Path write(String name, Instance instance, Table origin, Integer... tests) throws IOException {
        Path path = folder.resolve(name);
        Panel.write(OutputFile.at(path, List.of()), instance, List.of(tests), origin);
        return path;
    }

    @Test
    void aVcfKeepsItsHeaderItsLinesAndTheirOrder() throws IOException {
        assertThat(write("panel.vcf", CALLS.instance(), CALLS, 2, 0)).hasContent(HEADER + FIRST + THIRD);
    }

    @Test
    void aVcfBecomesATableOnlyByName() throws IOException {
        assertThat(Files.readString(write("panel.csv", CALLS.instance(), CALLS, 2, 0)))
                .startsWith("item,2:5,rs1\na,")
                .hasLineCount(3);
    }

    @Test
    void aCompressedPanelReadsBack() throws IOException {
        Path panel = write("panel.VCF.gz", CALLS.instance(), CALLS, 2, 0);
        assertThat(new String(gunzip(Files.readAllBytes(panel)), UTF_8)).isEqualTo(HEADER + FIRST + THIRD);
        assertThat(Tables.read(Source.of(panel), TableOptions.DEFAULTS)
                        .instance()
                        .tests())
                .containsExactly("rs1", "2:5");
    }

    @Test
    void blocksStateTheirLengthEvenWhenNothingCompresses() throws IOException {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Bgzf out = new Bgzf(file)) {
            out.write(noise);
        }
        assertThat(gunzip(file.toByteArray())).isEqualTo(noise);
        ByteBuffer blocks = ByteBuffer.wrap(file.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int length = 0;
        while (blocks.hasRemaining()) {
            length = blocks.getChar(blocks.position() + 16) + 1;
            blocks.position(blocks.position() + length);
        }
        assertThat(length).as("the empty block at the end").isEqualTo(28);
    }

    private static byte[] gunzip(byte[] bytes) throws IOException {
        try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return in.readAllBytes();
        }
    }

    @Test
    void aTableKeepsItsDirectionItsCellsAndItsRepeatedNames() throws IOException {
        Table table = Tables.read(
                Source.ofText("markers.csv", "marker;Gala;Gala;=Fuji\nm1;0;1;-1\nm2;2;2;2\nm3;Y;no;yes\n"),
                TableOptions.DEFAULTS.withTransposed(true).withMissing(List.of("-1")));
        assertThat(write("panel.csv", table.instance(), table, 2, 0))
                .hasContent("marker,Gala,Gala,'=Fuji\nm3,Y,no,yes\nm1,0,1,-1\n");
    }

    @Test
    void anInstanceWithoutATableOrWithTestsOfItsOwnIsWrittenFromItsOutcomes() throws IOException {
        assertThat(write("panel.tsv", Samples.BIRDS, null, 1))
                .hasContent("item\tred breast\nrobin\tyes\nwren\tno\ncrow\tno\nraven\t?\n");
        Instance extended = CALLS.instance().toBuilder().test("tall", "a").build();
        assertThat(write("panel", extended, CALLS, 3)).hasContent("item,tall\na,yes\nb,no\n");
    }
}
