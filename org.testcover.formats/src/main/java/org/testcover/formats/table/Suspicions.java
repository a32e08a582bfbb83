package org.testcover.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.testcover.formats.text.Words;
import org.testcover.solver.Outcomes;

/** Looks at each test for signs that it was read otherwise than it was meant. Each kind of sign is told once. */
final class Suspicions {
    private static final Set<String> ID_NAMES = Set.of("id", "name", "sample", "accession", "key", "index", "row");
    /** With fewer items, a real test may well give each its own outcome. */
    private static final int FEWEST_FOR_ID = 8;

    private static final int MOST_LEVELS = 20;
    private static final int MOST_IN_HINT = 8;

    private final Reading reading;
    private final Layout layout;
    private final Marks marks;
    private final List<Integer> idLike = new ArrayList<>();
    private final List<Integer> continuous = new ArrayList<>();
    private final List<Integer> ticked = new ArrayList<>();
    private final Set<String> lookalikes = new LinkedHashSet<>();
    private long lookalikeCells;
    private int lookalikeColumn;
    private int lookalikeItem;
    private int tests;

    Suspicions(Reading reading, Layout layout, Marks marks) {
        this.reading = reading;
        this.layout = layout;
        this.marks = marks;
    }

    void examineTest(int column, Outcomes outcomes) {
        tests++;
        examineOutcomes(column, outcomes);
        List<String> labels = outcomes.labels();
        int known = outcomes.itemCount() - outcomes.unknownCount();
        if (outcomes.unknownCount() > 0 && outcomes.distinctCount() == 1) {
            if (layout.cell(column, first(outcomes, Outcomes.UNKNOWN)).isEmpty()) {
                ticked.add(column);
            }
        } else if (labels.size() > 2) {
            examineSpread(column, labels, known);
        }
    }

    private void examineSpread(int column, List<String> labels, int known) {
        int numbers = 0;
        boolean fractions = false;
        for (String label : labels) {
            BigDecimal number = Numbers.parse(label);
            numbers += number == null ? 0 : 1;
            fractions |= number != null && number.scale() > 0;
        }
        boolean numeric = 10 * numbers >= 9 * labels.size();
        boolean unique = 10L * labels.size() >= 9L * known && 2 * known > layout.itemCount();
        String name = layout.names().get(column).toLowerCase(Locale.ROOT);
        String lastWord = name.substring(Math.max(name.lastIndexOf(' '), name.lastIndexOf('_')) + 1);
        boolean counts = numeric && labels.size() == known && isCounting(labels);
        if (unique && !fractions && (ID_NAMES.contains(lastWord) || (known >= FEWEST_FOR_ID && (!numeric || counts)))) {
            idLike.add(column);
        } else if (numeric
                && (labels.size() > MOST_LEVELS
                        || (fractions
                                ? labels.size() > 3 && 2 * labels.size() > known
                                : unique && known >= FEWEST_FOR_ID))) {
            continuous.add(column);
        }
    }

    private static boolean isCounting(List<String> sorted) {
        BigDecimal first = Numbers.parse(sorted.get(0));
        BigDecimal last = Numbers.parse(sorted.get(sorted.size() - 1));
        return first != null && last != null && last.subtract(first).doubleValue() == sorted.size() - 1;
    }

    /** What is as suspect in a class as in a test. */
    void examineOutcomes(int column, Outcomes outcomes) {
        List<String> labels = outcomes.labels();
        for (int outcome = 0; outcome < labels.size() && !marks.dropsOwn(); outcome++) {
            if (Marks.isLookalike(labels.get(outcome)) && isOutOfPlace(labels, outcome)) {
                if (lookalikes.isEmpty()) {
                    lookalikeColumn = column;
                    lookalikeItem = first(outcomes, outcome);
                }
                lookalikes.add(labels.get(outcome));
                lookalikeCells += outcomes.counts()[outcome];
            }
        }
        Map<String, Integer> byCase = new HashMap<>();
        Map<String, Integer> bySpelling = new HashMap<>();
        for (int outcome = 0; outcome < labels.size(); outcome++) {
            String label = labels.get(outcome);
            Integer twin = byCase.putIfAbsent(label.toLowerCase(Locale.ROOT), outcome);
            if (twin != null) {
                warnOfTwins(column, outcomes, twin, outcome, "letter-case", "letter case");
            }
            twin = bySpelling.putIfAbsent(loosely(label), outcome);
            if (twin != null) {
                warnOfTwins(column, outcomes, twin, outcome, "similar-outcomes", "order, spacing or leading zeros");
            }
        }
    }

    /** A minus belongs beside a plus, -1 beside 1 alone, and a negative number among others. */
    private static boolean isOutOfPlace(List<String> labels, int outcome) {
        String mark = labels.get(outcome);
        boolean number = Numbers.parse(mark) != null;
        for (String label : labels) {
            boolean negative = label.startsWith("-") && !Marks.isLookalike(label) && Numbers.parse(label) != null;
            if (number ? negative : mark.startsWith("-") && label.startsWith("+")) {
                return false;
            }
        }
        return !mark.equals("-1") || !(labels.size() == 1 || labels.equals(List.of("-1", "1")));
    }

    /** One spelling for {@code A/G}, {@code G|A} and for {@code AG}, {@code GA}; for 7 and 007; for any spacing. */
    private static String loosely(String label) {
        String text = label.replace(" ", "").replace('|', '/');
        int slash = text.indexOf('/');
        if (slash > 0 && slash == text.lastIndexOf('/')) {
            String[] alleles = {text.substring(0, slash), text.substring(slash + 1)};
            Arrays.sort(alleles);
            return alleles[0] + "/" + alleles[1];
        } else if (text.length() == 2 && "ACGT".indexOf(text.charAt(0)) > "ACGT".indexOf(text.charAt(1))) {
            return "ACGT".indexOf(text.charAt(1)) < 0 ? text : text.substring(1) + text.charAt(0);
        }
        int start = 0;
        while (start < text.length() - 1 && text.charAt(start) == '0' && Character.isDigit(text.charAt(start + 1))) {
            start++;
        }
        return text.substring(start);
    }

    private void warnOfTwins(int column, Outcomes outcomes, int one, int other, String code, String difference) {
        if (!reading.hasWarned(code)) {
            String name = layout.names().get(column);
            String message = "in " + Words.show(name) + ", "
                    + Words.show(outcomes.labels().get(one)) + " and "
                    + Words.show(outcomes.labels().get(other)) + " differ only by " + difference
                    + ", and count as two outcomes";
            String hint = "if they are one, spell them alike, or leave the test out with " + ignoring(List.of(column));
            int[] counts = outcomes.counts();
            layout.warn(column, first(outcomes, counts[one] < counts[other] ? one : other), code, message, hint);
        }
    }

    /** Tells what was gathered over all tests. */
    void report() {
        if (!idLike.isEmpty()) {
            String name = layout.names().get(idLike.get(0));
            String message =
                    subject(idLike, "looks like an id", "look like ids") + ": nearly every item has its own outcome";
            String hint = "name the items by it with " + reading.option("id", name) + ", or leave it out with "
                    + ignoring(idLike);
            layout.warn(idLike.get(0), Grid.HEADER, "test-like-id", message, hint);
        }
        if (!continuous.isEmpty()) {
            String message =
                    subject(continuous, "looks like a continuous measurement", "look like continuous measurements")
                            + ": any difference, however small, tells two items apart";
            String hint = "put the values into classes, or use " + ignoring(continuous);
            layout.warn(continuous.get(0), Grid.HEADER, "continuous-test", message, hint);
        }
        if (2 * ticked.size() >= tests && !ticked.isEmpty()) {
            String message = subject(ticked, "holds", "hold") + " one value and empty cells, which are unknown, so "
                    + (ticked.size() == 1 ? "it separates" : "they separate") + " nothing";
            String hint = "if an empty cell means no, use " + reading.option("missing", TableOptions.NONE);
            layout.warn(ticked.get(0), Grid.HEADER, "empty-means-no", message, hint);
        }
        if (!lookalikes.isEmpty()) {
            List<String> all = new ArrayList<>(reading.options.missing());
            all.addAll(lookalikes);
            String message = Words.list(List.copyOf(lookalikes), 4)
                    + (lookalikes.size() == 1 ? " looks like a mark" : " look like marks")
                    + " for missing data, but " + Words.count(lookalikeCells, "such cell is", "such cells are")
                    + " read as known";
            String hint = "if that means unknown, use " + reading.option("missing", all.toArray(new String[0]));
            layout.warn(lookalikeColumn, lookalikeItem, "missing-mark", message, hint);
        }
    }

    private String subject(List<Integer> columns, String one, String many) {
        return (columns.size() == 1 ? "the test " : "the tests ") + Words.list(names(columns), 4) + " "
                + (columns.size() == 1 ? one : many);
    }

    /** With what is ignored already, so that the hint can be pasted. */
    private String ignoring(List<Integer> columns) {
        List<String> all = new ArrayList<>(reading.options.ignored());
        all.addAll(names(columns.subList(0, Math.min(columns.size(), MOST_IN_HINT))));
        return reading.option("ignore", all.toArray(new String[0]));
    }

    private List<String> names(List<Integer> columns) {
        List<String> names = new ArrayList<>();
        for (int column : columns) {
            names.add(layout.names().get(column));
        }
        return names;
    }

    private static int first(Outcomes outcomes, int outcome) {
        int item = 0;
        while (outcomes.get(item) != outcome) {
            item++;
        }
        return item;
    }
}
