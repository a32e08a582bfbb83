package org.testcover.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.testcover.formats.Fixtures.codes;
import static org.testcover.formats.Fixtures.gzip;
import static org.testcover.formats.Fixtures.outcomes;
import static org.testcover.formats.Fixtures.placed;
import static org.testcover.formats.Fixtures.read;
import static org.testcover.formats.Fixtures.refusal;
import static org.testcover.formats.Fixtures.shown;
import static org.testcover.formats.table.TableOptions.DEFAULTS;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcover.formats.text.Source;
import org.testcover.solver.Outcomes;

class CsvTest {
    private static final String CLEAN = "name,wings,size\nbee,yes,1.5\nmüller,no,2\nowl,yes,?\n";
    private static final String EXPECTED = "bee müller owl; wings: yes no yes; size: 1.5 2 ?";

    static Stream<String> savedOtherwise() {
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                "\ufeff" + CLEAN,
                CLEAN + "\u001a",
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", ",\t"),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace('.', ','),
                CLEAN.replace("1.5", "\"1,50\""),
                "sep=;\n" + CLEAN.replace(',', ';'),
                "\"sep=:\"\r\n" + CLEAN.replace(',', ':'),
                CLEAN.replace(",", " ,  "),
                CLEAN.replace(",", "\u00a0,"),
                CLEAN.replaceAll("[^,\n]+", " \"$0\" "),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(',', '\t'),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(',', ' '),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("\n", "\n\n , ,\n"),
                CLEAN.replace(",", ",,"),
                CLEAN.replaceAll("(?m)^", ","),
                CLEAN.replace("name", ""),
                CLEAN.replace("name,", ",").replace("size\n", "size\n\n"),
                CLEAN.replace("name", "#name"),
                CLEAN.replace("ü", "u\u0308"),
                "Flying things\n" + CLEAN,
                "Flying things,,\n,,\n" + CLEAN,
                "\"Flying things, 2024\"\nSecond edition\n\n" + CLEAN,
                "Flying things, 2024\n" + CLEAN.replace(',', ';'),
                "# made by a program, on Monday, at noon\n# version 2\n" + CLEAN,
                CLEAN.replace("bee,yes", "bee,TRUE").replace("owl,yes", "owl,y").replace("no", "0"),
                CLEAN.replace("1.5", "+1.500").replace("2", "2.0"),
                CLEAN.replace("?", ""),
                CLEAN.replace("?", "NA"),
                CLEAN.replace("?", "#N/A"));
    }

    @ParameterizedTest
    @MethodSource
    void savedOtherwise(String text) {
        Table table = read("t.csv", text);
        assertThat(shown(table)).isEqualTo(EXPECTED);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
    void readsUnicodeInAnyForm(String charset) {
        Table table = Tables.read(Source.of("t.csv", CLEAN.getBytes(Charset.forName(charset))), DEFAULTS);
        assertThat(shown(table)).isEqualTo(EXPECTED);
        assertThat(table.notes().get(0)).contains("UTF-");
    }

    @Test
    void guessesWindows1252AloudAndTakesANamedEncodingQuietly() {
        Source western = Source.of("t.csv", CLEAN.getBytes(Charset.forName("windows-1252")));
        Table guessed = Tables.read(western, DEFAULTS);
        assertThat(shown(guessed)).isEqualTo(EXPECTED);
        assertThat(guessed.warnings()).singleElement().asString().contains("t.csv:3:2", "--encoding");

        Source dos = Source.of("t.csv", CLEAN.getBytes(Charset.forName("IBM437")));
        Table named = Tables.read(dos, DEFAULTS.withEncoding("cp437"));
        assertThat(shown(named)).isEqualTo(EXPECTED);
        assertThat(named.warnings()).isEmpty();
    }

    @Test
    void readsGzipAndStandardInput() {
        assertThat(shown(Tables.read(Source.of("t.csv.gz", gzip(CLEAN)), DEFAULTS)))
                .isEqualTo(EXPECTED);
        Source piped = Source.of("stdin", new ByteArrayInputStream(gzip(CLEAN)));
        assertThat(shown(Tables.read(piped, DEFAULTS))).isEqualTo(EXPECTED);
    }

    @Test
    void saysHowItRead() {
        Table table = read("t.csv", "Animals\n" + CLEAN.replace(',', ';'), DEFAULTS.withClassColumn("wings"));
        assertThat(table.notes())
                .containsExactly(
                        "CSV with semicolons: 3 items (rows), 1 test (columns)",
                        "items are named by name; wings gives 2 classes; 1 cell is unknown (\"?\")",
                        "the header is line 2; what stands above it is skipped");
        assertThat(table.instance().name()).isEqualTo("t");
        assertThat(table.instance().allowsInseparable()).isTrue();
    }

    @Test
    void keepsWhatIsInsideQuotes() {
        Table table = read("t.csv", "name,\"two\r\nlines\"\n\"a, \"\"b\"\"\",5\" nail\n'=c,x;y\n");
        assertThat(table.instance().items()).containsExactly("a, \"b\"", "=c");
        assertThat(table.instance().tests()).containsExactly("two lines");
        assertThat(outcomes(table.instance(), 0)).containsExactly("5\" nail", "x;y");
    }

    @Test
    void readsATitleWithCommasAloud() {
        Table table = read("t.csv", "Exported,Monday\n\n" + CLEAN);
        assertThat(shown(table)).isEqualTo(EXPECTED);
        assertThat(codes(table.warnings())).containsExactly("skipped-title");
    }

    @Test
    void readsRowNamesAsRWritesThem() {
        Table table = read("t.txt", CLEAN.replace("name,", "").replace(',', '\t'));
        assertThat(shown(table)).isEqualTo(EXPECTED);
        assertThat(codes(table.warnings())).containsExactly("short-header");
    }

    @Test
    void skipsARepeatedHeaderAndRemarksAloud() {
        Table table = read("t.csv", CLEAN.replace("owl", "name,wings,size\n# birds\nowl"));
        assertThat(shown(table)).isEqualTo(EXPECTED);
        assertThat(codes(table.warnings())).containsExactly("repeated-header", "skipped-remark");
    }

    @Test
    void keepsAnUnnamedIdBesideOneTest() {
        assertThat(shown(read("t.csv", ",a\nx,1\ny,0\nz,1\n"))).isEqualTo("x y z; a: 1 0 1");
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("", "empty-file 0:0"),
                arguments(",,\n \n", "empty-file 0:0"),
                arguments("name,a,b\nx,1,0\ny,1\n", "ragged-row 3:3"),
                arguments("name,a,b\r\n\r\nx,1,0\r\ny,1,0,1\r\n", "ragged-row 4:4"),
                arguments("name,a\nx,1,5\ny,2,5\nz,3,5\n", "ragged-row 2:3"),
                arguments("name,a\nx,red,big\ny,blue,small\nz,green,tiny\n", "ragged-row 2:3"),
                arguments("sep=;\nname;a\n\"x\nx\";1\ny\n", "ragged-row 5:2"),
                arguments("name,a\nx,\"1\ny,0\n", "open-quote 2:2"),
                arguments("name,a\nx,\"1\"2\ny,0\n", "stray-quote 2:2"),
                arguments("name,a\nx,1\n\0y,0\n", "not-text 3:1"),
                arguments("name,a\nx," + "1".repeat(3_000_000), "too-large 2:2"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refused(String text, String expected) {
        assertThat(placed(refusal(() -> read("t.csv", text)))).isEqualTo(expected);
    }

    @Test
    void refusesATruncatedGzipWhereverItIsCut() {
        byte[] whole = gzip(CLEAN);
        for (int length = 2; length < whole.length; length++) {
            Source cut = Source.of("t.csv.gz", Arrays.copyOf(whole, length));
            assertThat(refusal(() -> Tables.read(cut, DEFAULTS)).code()).isEqualTo("broken-gzip");
        }
    }

    @Test
    void findsFaultsFarBeyondTheSample() {
        String rows =
                IntStream.range(0, 30_000).mapToObj(i -> "item" + i + ",1\r\n").collect(Collectors.joining());
        assertThat(placed(refusal(() -> read("t.csv", "name,a\r\n" + rows + "last\r\n"))))
                .isEqualTo("ragged-row 30002:2");
        assertThat(placed(refusal(() -> read("t.csv", "name,a\r\n" + rows + "\0"))))
                .isEqualTo("not-text 30002:1");
    }

    @Test
    void keepsThousandsOfOutcomesApart() {
        String rows = IntStream.range(0, 3000)
                .mapToObj(i -> "i" + i + "," + i % 1000 + "\n")
                .collect(Collectors.joining());
        Outcomes outcomes = read("t.csv", "name,a\n" + rows).instance().outcomes(0);
        assertThat(outcomes.toArray())
                .isEqualTo(IntStream.range(0, 3000).map(i -> i % 1000).toArray());
    }
}
