package org.testcover.formats.output;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.table.Tables;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;
import org.testcover.formats.text.Words;
import org.testcover.solver.Instance;
import org.testcover.solver.Outcomes;

/** A whole instance as CSV, provided that reading the table again gives the same problem. */
final class CsvExport {
    private static final String USE_TCOVER = "convert to tcover, which can express every instance";

    private CsvExport() {}

    static OutputFile.Content<Writer> of(Instance instance) {
        List<Integer> tests = IntStream.range(0, instance.testCount()).boxed().toList();
        refuseIf(!instance.hasUnitCosts(), "costs");
        refuseIf(instance.redundancy() > 1, "a redundancy above 1");
        refuseIf(tests.stream().anyMatch(instance::isRequired), "required tests");
        refuseIf(tests.stream().anyMatch(instance::isForbidden), "forbidden tests");
        refuseIf(instance.itemCount() == 0, "an instance without items");
        checkOutcomes(instance);
        checkGroups(instance);
        return out -> CsvTable.write(new CsvTable(instance, tests).rows(), ',', out);
    }

    private static void refuseIf(boolean present, String what) {
        if (present) {
            throw new ExportException("CSV cannot express " + what, USE_TCOVER);
        }
    }

    /** Tests with the same outcomes read alike, so one of each is tried. */
    private static void checkOutcomes(Instance instance) {
        Map<List<String>, String> tried = new HashMap<>();
        for (int test = 0; test < instance.testCount(); test++) {
            Outcomes outcomes = instance.outcomes(test);
            int[] counts = outcomes.counts();
            List<String> used = IntStream.range(0, counts.length)
                    .filter(outcome -> counts[outcome] > 0)
                    .mapToObj(outcomes.labels()::get)
                    .toList();
            String name = instance.tests().get(test);
            if (!used.isEmpty() && tried.putIfAbsent(used, name) == null) {
                Outcomes read = readBack(used, TableOptions.DEFAULTS).outcomes(0);
                checkDistinct(used, read.toArray(), "outcome", " of test " + Words.show(name));
            }
        }
    }

    private static void checkGroups(Instance instance) {
        if (!instance.groups().isEmpty()) {
            Instance read = readBack(instance.groups(), TableOptions.DEFAULTS.withClassColumn("values"));
            checkDistinct(
                    instance.groups(),
                    IntStream.range(0, read.itemCount()).map(read::group).toArray(),
                    "group",
                    "");
        }
    }

    private static void checkDistinct(List<String> labels, int[] read, String noun, String owner) {
        Map<Integer, String> seen = new HashMap<>();
        for (int i = 0; i < read.length; i++) {
            String label = Words.show(labels.get(i));
            refuseIf(read[i] < 0, "the " + noun + " " + label + owner + ", which would be read as unknown");
            String earlier = seen.putIfAbsent(read[i], label);
            refuseIf(
                    earlier != null,
                    "the " + noun + "s " + earlier + " and " + label + owner + ", which would be read as one");
        }
    }

    /** Asks the reader itself, so that its rules on marks, numbers and yes-or-no words are written only once. */
    private static Instance readBack(List<String> values, TableOptions options) {
        Stream<List<String>> rows =
                IntStream.range(0, values.size()).mapToObj(i -> List.of("item" + i, values.get(i), "x"));
        StringWriter text = new StringWriter();
        try {
            CsvTable.write(Stream.concat(Stream.of(List.of("item", "values", "other")), rows), ',', text);
            return Tables.read(Source.ofText("values.csv", text.toString()), options)
                    .instance();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InputException e) {
            throw new ExportException(
                    "CSV cannot express this instance: " + e.diagnostic().message(), USE_TCOVER);
        }
    }
}
