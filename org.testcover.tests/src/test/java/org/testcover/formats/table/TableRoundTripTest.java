package org.testcover.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testcover.formats.Fixtures.gzip;
import static org.testcover.formats.Fixtures.outcomes;
import static org.testcover.formats.Fixtures.read;
import static org.testcover.formats.table.TableOptions.DEFAULTS;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.testcover.formats.Workbook;
import org.testcover.formats.text.Source;
import org.testcover.solver.Instance;

/** Random tables are written in each format, in any of the ways that it allows, and must come back as they were. */
class TableRoundTripTest {
    private static final String[] PIECES = {"a", "Z", "é", "猫", " x", ",", ";", "\"", "'", "%", "{", "\\", "|", "<", "7"
    };
    private static final String[] ENDS = {"\n", "\r\n", "\r"};
    private static final String[] ENCODINGS = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"};

    /** The header, then a row for each item; ? is unknown. */
    private static List<List<String>> table(Random random, List<String> values) {
        List<List<String>> rows = new ArrayList<>();
        int tests = 1 + random.nextInt(6);
        for (int row = 0, items = 1 + random.nextInt(8); row <= items; row++) {
            List<String> cells = new ArrayList<>(List.of(name(random, "i" + row)));
            for (int test = 1; test <= tests; test++) {
                cells.add(row == 0 ? name(random, "t" + test) : values.get(random.nextInt(values.size())));
            }
            rows.add(cells);
        }
        return rows;
    }

    private static List<String> words(Random random) {
        return List.of("?", "0", "2.5", name(random, "v"), name(random, "w"));
    }

    @Property(tries = 400, seed = "1")
    void csv(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<String>> table = table(random, words(random));
        boolean transposed = random.nextBoolean();
        String separator = pick(random, ",", ";", "\t");
        String padding = pick(random, "", "", " ");
        String tail = pick(random, "", "", separator);
        StringBuilder text = new StringBuilder(pick(random, "", "", "sep=" + separator + "\n"));
        for (List<String> row : transposed ? turned(table) : table) {
            StringJoiner line = new StringJoiner(padding + separator + padding, "", tail + pick(random, "\n", "\n\n"));
            for (String cell : row) {
                boolean quote = cell.matches(".*[,;\"|].*") || random.nextInt(4) == 0;
                line.add(quote ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell);
            }
            text.append(line);
        }
        Table read = Tables.read(saved(random, "t.csv", text), DEFAULTS.withTransposed(transposed));
        assertHolds(read, table);
        List<Integer> all = read.instance().allowedTests();
        assertThat(read.panelRows(all)).isEqualTo(transposed ? turned(table) : table);
    }

    @Property(tries = 60, seed = "2")
    void xlsx(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<String>> table = table(random, words(random));
        List<List<Object>> rows = new ArrayList<>();
        for (List<String> row : table) {
            List<Object> cells = new ArrayList<>();
            row.forEach(
                    cell -> cells.add(cell.equals("?") ? null : cell.matches("[0-9.]+") ? new BigDecimal(cell) : cell));
            rows.add(cells);
        }
        assertHolds(
                Tables.read(Source.of("t.xlsx", new Workbook().sheet("S", rows).bytes()), DEFAULTS), table);
    }

    @Property(tries = 200, seed = "3")
    void arff(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> values = words(random);
        List<List<String>> table = table(random, values);
        StringBuilder text = new StringBuilder(
                "@relation r\n@attribute " + arffWord(table.get(0).get(0)) + " string\n");
        String declared =
                values.stream().skip(1).map(TableRoundTripTest::arffWord).collect(Collectors.joining(", "));
        table.get(0).stream()
                .skip(1)
                .forEach(test -> text.append("@attribute " + arffWord(test) + " {" + declared + "}\n"));
        text.append("@data\n");
        for (List<String> row : table.subList(1, table.size())) {
            boolean sparse = random.nextBoolean();
            StringJoiner line = new StringJoiner(pick(random, ",", ", "), sparse ? "{" : "", sparse ? "}\n" : "\n");
            for (int at = 0; at < row.size(); at++) {
                if (!sparse || !row.get(at).equals("0")) {
                    line.add((sparse ? at + " " : "") + arffWord(row.get(at)));
                }
            }
            text.append(line);
        }
        assertHolds(
                Tables.read(
                        saved(random, "t.arff", text),
                        DEFAULTS.withId(table.get(0).get(0))),
                table);
    }

    @Property(tries = 200, seed = "4")
    void vcf(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<List<String>> table = table(random, List.of("?", "0/0", "0/1", "1/2", "2", "0/1/1/2"));
        List<List<String>> columns = turned(table);
        StringBuilder text =
                new StringBuilder("##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT");
        columns.get(0).stream().skip(1).forEach(sample -> text.append("\t" + sample));
        for (List<String> column : columns.subList(1, columns.size())) {
            text.append("\n1\t5\t" + column.get(0) + "\tA\tC,G\t.\t.\t.\tGT:DP");
            for (String call : column.subList(1, column.size())) {
                List<String> alleles =
                        Arrays.asList((call.equals("?") ? pick(random, ".", "./.", "./1") : call).split("/"));
                Collections.shuffle(alleles, random);
                text.append("\t" + String.join(pick(random, "/", "|"), alleles) + pick(random, "", ":12"));
            }
        }
        Table read = Tables.read(saved(random, "t.vcf", text), DEFAULTS);
        assertHolds(read, table);
        StringWriter panel = new StringWriter();
        read.writeVcf(read.instance().allowedTests(), panel);
        assertThat(panel).hasToString(text + "\n");
    }

    @Property(tries = 200, seed = "5")
    void fasta(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<String>> table = table(random, List.of("?", "A", "C", "G", "T"));
        StringBuilder text = new StringBuilder();
        for (int test = 1; test < table.get(0).size(); test++) {
            table.get(0).set(test, Integer.toString(test));
        }
        for (List<String> row : table.subList(1, table.size())) {
            row.set(0, row.get(0).replace(' ', '_'));
            text.append("\n>" + row.get(0) + pick(random, "\n", " a remark\n"));
            for (String base : row.subList(1, row.size())) {
                String known = pick(random, base, base.toLowerCase(Locale.ROOT));
                text.append((base.equals("?") ? pick(random, "N", "-", "r", "Y", "K") : known)
                        + pick(random, "", "", "\n"));
            }
        }
        assertHolds(Tables.read(saved(random, "t.fasta", text), DEFAULTS), table);
    }

    @Property(tries = 200, seed = "6")
    void costs(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> tests = table(random, List.of("0")).get(0);
        var builder = Instance.builder("Priced");
        List<BigDecimal> costs = new ArrayList<>();
        boolean european = random.nextBoolean();
        StringBuilder text = new StringBuilder(pick(random, "", european ? "test;cost\n" : "test,cost\n"));
        for (String test : tests) {
            builder.test(test);
            costs.add(BigDecimal.valueOf(1 + random.nextInt(99_999), random.nextInt(5)));
            String cost = costs.get(costs.size() - 1).toPlainString();
            text.append("\"" + test.replace("\"", "\"\"") + "\""
                    + (european ? ";" + cost.replace('.', ',') : "," + cost) + "\n");
        }
        Instance priced = CostTable.apply(saved(random, "costs.csv", text), builder.build())
                .value();
        for (int test = 0; test < costs.size(); test++) {
            assertThat(priced.cost(test)).isEqualByComparingTo(costs.get(test));
        }
    }

    private static void assertHolds(Table read, List<List<String>> table) {
        List<List<String>> columns = turned(table);
        Instance instance = read.instance();
        assertThat(instance.items()).isEqualTo(columns.get(0).subList(1, table.size()));
        assertThat(instance.tests()).isEqualTo(table.get(0).subList(1, columns.size()));
        for (int test = 0; test < instance.testCount(); test++) {
            assertThat(outcomes(instance, test)).isEqualTo(columns.get(test + 1).subList(1, table.size()));
        }
    }

    private static Source saved(Random random, String name, CharSequence content) {
        String text = content.toString().replace("\n", pick(random, ENDS));
        return Source.of(
                name, random.nextInt(4) == 0 ? gzip(text) : text.getBytes(Charset.forName(pick(random, ENCODINGS))));
    }

    private static List<List<String>> turned(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    private static String arffWord(String word) {
        return word.matches("[\\w.?]+")
                ? word
                : "'" + word.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    private static String name(Random random, String stem) {
        return stem + "_" + pick(random, PIECES) + pick(random, PIECES);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
