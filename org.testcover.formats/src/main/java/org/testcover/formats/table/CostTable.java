package org.testcover.formats.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.Allowance;
import org.testcover.formats.text.Blanks;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.formats.text.Spelling;
import org.testcover.formats.text.Words;
import org.testcover.solver.Instance;
import org.testcover.solver.InstanceBuilder;

/** Reads the tests' costs from a table of two columns, name and cost, with or without a header. */
public final class CostTable {
    private final Reading reading;
    private final Instance instance;
    private final InstanceBuilder builder;
    private final Map<String, Row> given = new HashMap<>();
    private String currency = "";

    private CostTable(Source source, Instance instance) {
        this.reading = new Reading(source, TableOptions.DEFAULTS, new Allowance(source));
        this.instance = instance;
        this.builder = instance.toBuilder();
    }

    /**
     * The instance with the file's costs. A test that the file leaves out keeps its cost, with a warning.
     *
     * @throws InputException if a row names no test of the instance, or gives it no positive cost
     */
    public static Parsed<Instance> apply(Source source, Instance instance) {
        return new CostTable(source, instance).read();
    }

    private Parsed<Instance> read() {
        try (Rows rows = Rows.open(reading, Format.of(reading.source, null, Format.CSV))) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                boolean isTest = instance.testIndex(name(row)) >= 0;
                // Titles and a header stand above the costs; a test may share its name with the header's first cell.
                boolean above = given.isEmpty() && (isTest ? isHeading(cost(row)) : number(cost(row)) == null);
                if (!above && (isTest || !row.startsWithHash())) {
                    add(row);
                }
            }
        }
        if (given.isEmpty()) {
            throw reading.error(
                    0, 0, "empty-file", "the file gives no costs", "write a test and its cost on each line");
        }
        List<String> others = instance.tests().stream()
                .filter(test -> !given.containsKey(test))
                .toList();
        if (!others.isEmpty()) {
            boolean unit = others.stream()
                    .allMatch(test -> instance.cost(instance.testIndex(test)).equals(BigDecimal.ONE));
            String message = "no cost is given for " + Words.list(others, 4) + ", so "
                    + (others.size() == 1 ? "it " : "each ") + (unit ? "costs 1" : "keeps its cost");
            reading.warn(0, 0, "missing-costs", message, "add a line for each test");
        }
        String note = "costs of " + Words.count(given.size(), "test") + " from " + reading.source.name() + " ("
                + String.join(", ", reading.storage) + ")";
        try {
            return new Parsed<>(builder.build(), List.of(note), reading.warnings);
        } catch (IllegalArgumentException e) {
            throw reading.error(0, 0, "bad-cost", String.valueOf(e.getMessage()), "");
        }
    }

    private void add(Row row) {
        String name = name(row);
        int at = row.start() + 1;
        if (row.extent() != at + 1) {
            String message =
                    "the row has " + Words.count(row.extent() - row.start(), "cell") + ", not a test and its cost";
            String hint = row.extent() > at ? "write a decimal point, or put a cost with a comma in quotes" : "";
            throw reading.error(row.line(), Math.min(row.extent(), at + 1) + 1, "ragged-row", message, hint);
        } else if (instance.testIndex(name) < 0) {
            String hint = Spelling.didYouMean(name, instance.tests(), "remove the line; an ignored column is no test");
            throw reading.error(row.line(), at, "unknown-test", "there is no test named " + Words.show(name), hint);
        }
        BigDecimal cost = amount(row);
        Row earlier = given.put(name, row);
        if (earlier != null && amount(earlier).compareTo(cost) != 0) {
            String message = Words.show(name) + " has another cost on line " + earlier.line();
            throw reading.error(row.line(), at + 1, "repeated-cost", message, "remove one of the two lines");
        }
        try {
            builder.cost(name, cost);
        } catch (IllegalArgumentException e) {
            throw reading.error(row.line(), at + 1, "bad-cost", String.valueOf(e.getMessage()), "");
        }
    }

    private BigDecimal amount(Row row) {
        String cell = cost(row);
        String digits = withoutCurrency(cell);
        BigDecimal amount = number(cell);
        int at = row.start() + 2;
        if (amount == null) {
            throw reading.error(
                    row.line(), at, "bad-cost", Words.show(cell) + " is not a number", "write a cost such as 12.50");
        } else if (Numbers.isAmbiguous(digits) && (reading.decimalCommas || digits.contains(","))) {
            String message = Words.show(cell) + " was read as " + Numbers.write(amount);
            reading.warn(row.line(), at, "ambiguous-number", message, "write costs without separators of thousands");
        }
        String sign = Blanks.trim(cell.replace(digits, ""));
        if (!sign.isEmpty() && !currency.isEmpty() && !sign.equals(currency)) {
            String message = "this cost is in " + sign + ", and an earlier one in " + currency;
            throw reading.error(row.line(), at, "bad-cost", message, "give all costs in one currency");
        }
        currency = sign.isEmpty() ? currency : sign;
        return amount;
    }

    private @Nullable BigDecimal number(String cell) {
        return Numbers.parse(withoutCurrency(cell), reading.decimalCommas);
    }

    private static boolean isHeading(String cell) {
        return cell.matches("(?i).*(cost|price|weight).*");
    }

    private static String withoutCurrency(String cell) {
        return Blanks.trim(cell.replaceAll("^\\p{Sc}|\\p{Sc}$", ""));
    }

    private static String name(Row row) {
        return row.cell(row.start());
    }

    private static String cost(Row row) {
        return row.cell(row.start() + 1);
    }
}
