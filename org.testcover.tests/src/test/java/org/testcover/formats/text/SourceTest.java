package org.testcover.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.testcover.formats.Fixtures.gzip;
import static org.testcover.formats.Fixtures.joined;
import static org.testcover.formats.Fixtures.placed;
import static org.testcover.formats.Fixtures.refusal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
    @Test
    void linesEndInAnyWayAlsoAcrossBuffers() {
        String long1 = "x".repeat(65_535);
        try (TextReader reader = Source.ofText("t", long1 + "\r\nb\rc\n\nd").openText()) {
            List<String> lines = Stream.generate(reader::readLine).limit(6).toList();
            assertThat(lines).containsExactly(long1, "b", "c", "", "d", null);
            assertThat(reader.line()).isEqualTo(5);
        }
    }

    @Test
    void fallsBackToWindows1252HoweverLateTheFirstAccentComes() {
        String text = "a\n".repeat(100_000) + "café €";
        Source.Text decoded =
                Source.of("t", text.getBytes(Charset.forName("windows-1252"))).readText();
        assertThat(decoded.content()).isEqualTo(text);
        assertThat(decoded.warnings()).map(warning -> placed(warning)).containsExactly("guessed-encoding 100001:4");
    }

    @Test
    void refusesMixedEncodings() {
        byte[] mixed = joined("é\n".getBytes(UTF_8), new byte[] {'a', (byte) 0xe9, '\n'});
        assertThat(placed(refusal(() -> Source.of("t", mixed).readText()))).isEqualTo("bad-encoding 2:2");
    }

    @Test
    void dropsTheMarksOfJoinedFiles() {
        assertThat(Source.ofText("t", "\ufeffa\n\ufeffb\n").readText().content())
                .isEqualTo("a\nb\n");
    }

    @Test
    void readsEveryGzipMemberAndRefusesDamageBetweenThem() {
        assertThat(Source.of("t", joined(gzip("a"), gzip("b"))).readText().content())
                .isEqualTo("ab");
        Source damaged = Source.of("t", joined(gzip("a"), Arrays.copyOf(gzip("b"), 4)));
        assertThat(refusal(damaged::readText).code()).isEqualTo("broken-gzip");
    }

    @Test
    void aLongStreamIsKeptWholeUnlessItIsNoise() throws IOException {
        byte[] text = "0123456789abcde\n".repeat(1_100_000).getBytes(UTF_8);
        Source kept = Source.of("stdin", new ByteArrayInputStream(text));
        try (InputStream in = kept.openBytes()) {
            assertThat(Arrays.mismatch(in.readAllBytes(), text)).isEqualTo(-1);
        }
        assertThat(refusal(() -> Source.of("stdin", new ByteArrayInputStream(new byte[text.length])))
                        .code())
                .isEqualTo("not-text");
    }

    @Test
    void namesAFileThatWasMeant(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("apples.csv"), "");
        assertThat(refusal(() -> Source.of(folder.resolve("aples.csv")).readText())
                        .hint())
                .isEqualTo("did you mean apples.csv?");
        assertThat(refusal(() -> Source.of(folder).readText()).message()).contains("folder");
    }

    @Test
    void hintsCanBePasted() {
        assertThat(Hints.FLAGS.option("ignore", "it's", "b c")).isEqualTo("`--ignore 'it'\\''s,b c'`");
        assertThat(Hints.FLAGS.option("missing", "-1")).isEqualTo("`--missing=-1`");
        assertThat(Hints.CLAUSES.option("ignore", "a", "b c")).isEqualTo("`ignore a, \"b c\"`");
        assertThat(Hints.CLAUSES.option("no-id")).isEqualTo("`no id`");
    }

    @Test
    void aReadingIsRefusedBeforeTheHeapIsFull() {
        Allowance allowance = new Allowance(Source.ofText("t", ""));
        long half = Runtime.getRuntime().maxMemory() / 2;
        allowance.book(half, 1);
        assertThat(placed(refusal(() -> allowance.book(half, 2)))).isEqualTo("too-large 2:0");
    }
}
