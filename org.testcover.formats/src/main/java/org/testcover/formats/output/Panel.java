package org.testcover.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.table.Table;
import org.testcover.formats.text.Format;
import org.testcover.solver.Instance;

/**
 * The input cut down to the chosen tests, under the original names: VCF for a VCF, and otherwise CSV. A table keeps
 * its own cells and orientation, so the options that read it also read the panel.
 */
public final class Panel {
    private Panel() {}

    /**
     * Writes the panel. A name ending in {@code .tsv} gets tabs, and one ending in {@code .gz} is compressed as by
     * bgzip. A VCF's panel is a table only if the name ends in {@code .csv} or {@code .tsv}.
     *
     * @param tests in the order wanted; a VCF keeps its own
     * @param origin the table that the instance was read from, if any
     */
    public static void write(OutputFile file, Instance instance, List<Integer> tests, @Nullable Table origin)
            throws IOException {
        String name = String.valueOf(file.path().getFileName()).toLowerCase(Locale.ROOT);
        String plainName = name.replaceFirst("\\.b?gz$", "");
        OutputFile.Content<Writer> content = content(plainName, instance, tests, origin);
        if (plainName.equals(name)) {
            file.writeText(content);
        } else {
            file.writeBytes(bytes -> {
                try (Writer out = new BufferedWriter(new OutputStreamWriter(new Bgzf(bytes), UTF_8))) {
                    content.writeTo(out);
                }
            });
        }
    }

    private static OutputFile.Content<Writer> content(
            String name, Instance instance, List<Integer> tests, @Nullable Table origin) {
        char separator = name.endsWith(".tsv") ? '\t' : ',';
        if (origin != null) {
            List<Integer> there = tests.stream()
                    .map(test -> origin.instance().testIndex(instance.tests().get(test)))
                    .toList();
            // A .tcover file may add tests of its own to a table.
            boolean allThere = !there.contains(-1);
            if (allThere && origin.format() != Format.VCF) {
                return out -> CsvTable.write(origin.panelRows(there).stream(), separator, out);
            }
            if (allThere && !name.endsWith(".csv") && !name.endsWith(".tsv")) {
                return out -> origin.writeVcf(there, out);
            }
        }
        return out -> CsvTable.write(new CsvTable(instance, tests).rows(), separator, out);
    }
}
