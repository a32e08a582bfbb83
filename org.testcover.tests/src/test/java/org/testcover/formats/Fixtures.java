package org.testcover.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.testcover.formats.table.Table;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.table.Tables;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;
import org.testcover.solver.Instance;
import org.testcover.solver.Outcomes;

/** Short ways to read a text and to state what came of it. */
public final class Fixtures {
    private Fixtures() {}

    public static Table read(String file, String text) {
        return read(file, text, TableOptions.DEFAULTS);
    }

    public static Table read(String file, String text, TableOptions options) {
        return Tables.read(Source.ofText(file, text), options);
    }

    /** The items, then each test's outcomes: {@code a b; size: 1 ?}. */
    public static String shown(Table table) {
        Instance instance = table.instance();
        StringJoiner all = new StringJoiner("; ").add(String.join(" ", instance.items()));
        for (int test = 0; test < instance.testCount(); test++) {
            all.add(instance.tests().get(test) + ": " + String.join(" ", outcomes(instance, test)));
        }
        return all.toString();
    }

    /** Each item's label, or ? for unknown. */
    public static List<String> outcomes(Instance instance, int test) {
        List<String> labels = new ArrayList<>();
        for (int outcome : instance.outcomes(test).toArray()) {
            labels.add(
                    outcome == Outcomes.UNKNOWN
                            ? "?"
                            : instance.outcomes(test).labels().get(outcome));
        }
        return labels;
    }

    public static List<String> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::code).toList();
    }

    public static Diagnostic refusal(ThrowingCallable reading) {
        InputException thrown = catchThrowableOfType(InputException.class, reading);
        assertThat(thrown).as("the refusal").isNotNull();
        return thrown.diagnostic();
    }

    /** As {@code ragged-row 3:2}. */
    public static String placed(Diagnostic diagnostic) {
        return diagnostic.code() + " " + diagnostic.line() + ":" + diagnostic.column();
    }

    public static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A bgzip block: gzip with an extra field that holds the block's size. */
    public static byte[] bgzipBlock(String text) {
        byte[] plain = gzip(text);
        int size = plain.length + 7;
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        plain[3] = 4;
        block.write(plain, 0, 10);
        block.writeBytes(new byte[] {6, 0, 'B', 'C', 2, 0, (byte) size, (byte) (size >> 8)});
        block.write(plain, 10, plain.length - 10);
        return block.toByteArray();
    }

    public static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }
}
