package org.testcover.dsl.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.testcover.dsl.model.Member;
import org.testcover.dsl.model.MemberSet;
import org.testcover.dsl.model.Outcome;
import org.testcover.dsl.model.TestDecl;
import org.testcover.dsl.syntax.Places;
import org.testcover.dsl.syntax.Span;
import org.testcover.formats.text.Words;
import org.testcover.solver.Outcomes;

/** Turns the right-hand sides of one instance's tests into outcomes, in time linear in what they list. */
final class OutcomeReader {
    /** The name of the outcome that the unlisted items share. */
    private static final String REST = "other";

    private final Scope items;
    private final Places places;
    private final Reporter reporter;
    private final int[] lastTest;
    private final int[] outcomeOf;
    private int testNumber;

    OutcomeReader(Scope items, Places places, Reporter reporter) {
        this.items = items;
        this.places = places;
        this.reporter = reporter;
        lastTest = new int[items.size()];
        outcomeOf = new int[items.size()];
    }

    Outcomes read(TestDecl test) {
        testNumber++;
        List<String> labels = labels(test);
        IntStream.Builder listed = IntStream.builder();
        for (int i = 0; i < test.getOutcomes().size(); i++) {
            assign(test, test.getOutcomes().get(i).getSet(), i + 1, labels, listed);
        }
        if (test.getUnknown() != null) {
            assign(test, test.getUnknown(), Outcomes.UNKNOWN, labels, listed);
        }
        int[] members = listed.build().toArray();
        // Where every item is listed there is no rest, and the first outcome takes its number.
        int shift = members.length == items.size() && !isSet(test) ? 1 : 0;
        int[] values = new int[members.length];
        for (int i = 0; i < values.length; i++) {
            int outcome = outcomeOf[members[i]];
            values[i] = outcome == Outcomes.UNKNOWN ? outcome : outcome - shift;
        }
        return Outcomes.ofListed(items.size(), labels.subList(shift, labels.size()), members, values);
    }

    private void assign(TestDecl test, MemberSet set, int outcome, List<String> labels, IntStream.Builder listed) {
        Member[] reported = {null};
        items.resolve(set.getMembers(), (member, item) -> {
            if (lastTest[item] != testNumber) {
                lastTest[item] = testNumber;
                outcomeOf[item] = outcome;
                listed.add(item);
            } else if (reported[0] != member) {
                reported[0] = member;
                String message = items.show(item) + " has two outcomes in test " + Words.show(test.getName()) + ": "
                        + Words.show(labels.get(outcomeOf[item])) + " and "
                        + (outcome == Outcomes.UNKNOWN ? "unknown" : Words.show(labels.get(outcome)));
                String hint = "keep it in one; if either may happen, list it only after `unknown`";
                reporter.error(Codes.TWO_OUTCOMES, places.of(member), message, hint)
                        .about(List.of(items.names().get(item)));
            }
        });
    }

    private static boolean isSet(TestDecl test) {
        return test.getOutcomes().size() == 1 && test.getOutcomes().get(0).getLabel() == null;
    }

    /** The rest's label, then each written outcome's. One without a label is named by its position. */
    private List<String> labels(TestDecl test) {
        if (isSet(test)) {
            return Outcomes.NO_YES;
        }
        Map<String, Span> taken = new HashMap<>();
        for (Outcome outcome : test.getOutcomes()) {
            String label = outcome.getLabel();
            Span span = places.name(outcome);
            Span first = label == null ? null : taken.putIfAbsent(label, span);
            if (label != null && first != null) {
                reporter.repeated("outcome", label, span, first);
            } else if ("unknown".equals(label) && span.end() - span.start() == label.length()) {
                reporter.warning(
                        Codes.UNKNOWN_AS_OUTCOME,
                        span,
                        "this is an outcome named unknown, which tells its items from the others",
                        "for items with no known outcome write `= {...} unknown {...}`, without `|`; otherwise quote the name");
            }
        }
        List<String> labels = new ArrayList<>(List.of(unused(REST, taken)));
        for (Outcome outcome : test.getOutcomes()) {
            labels.add(outcome.getLabel() != null ? outcome.getLabel() : unused(String.valueOf(labels.size()), taken));
        }
        return labels;
    }

    private static String unused(String wanted, Map<String, Span> taken) {
        String label = wanted;
        while (taken.containsKey(label)) {
            label += "_";
        }
        return label;
    }
}
