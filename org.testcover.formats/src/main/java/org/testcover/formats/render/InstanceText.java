package org.testcover.formats.render;

import java.util.List;
import org.testcover.formats.text.Words;
import org.testcover.solver.Instance;
import org.testcover.solver.Pair;
import org.testcover.solver.Shortfall;

/** What every result says about its instance: its size and the pairs that fall short. */
public final class InstanceText {
    private static final int MOST_LISTED = 10;

    private InstanceText() {}

    /** {@code Zoo: 101 items in 7 groups, 16 tests}. */
    public static String summary(Instance instance) {
        int groups = instance.groups().size();
        return Page.name(instance.name()) + ": " + Words.count(instance.itemCount(), "item")
                + (groups == 0 ? "" : ", " + Words.count(groups, "group"))
                + ", " + Words.count(instance.testCount(), "test")
                + (instance.redundancy() == 1 ? "" : ", redundancy " + instance.redundancy());
    }

    /** A clause on the first of the pairs that the allowed tests separate too seldom, and on how many there are. */
    public static String shortfall(Instance instance) {
        Shortfall shortfall = instance.inseparable();
        Pair pair = shortfall.pairs().get(0);
        String items = pair(instance, pair);
        String first = pair.separated() == 0
                ? "no test tells " + items + " apart"
                : items + " are told apart by " + Words.count(pair.separated(), "test") + ", but " + pair.needed()
                        + " are needed";
        return shortfall.pairCount() == 1
                ? first
                : first + " (one of " + Words.number(shortfall.pairCount()) + " such pairs)";
    }

    static Page start(Instance instance, List<String> notes) {
        Page page = new Page().heading(summary(instance));
        for (String note : notes) {
            page.indented(note);
        }
        return page;
    }

    static String pair(Instance instance, Pair pair) {
        return Page.name(instance.items().get(pair.first())) + " and "
                + Page.name(instance.items().get(pair.second()));
    }

    static void inseparable(Page page, Instance instance) {
        Shortfall shortfall = instance.inseparable();
        if (shortfall.isEmpty()) {
            return;
        }
        String pairs = Words.count(shortfall.pairCount(), "pair");
        page.heading(
                instance.redundancy() == 1
                        ? "Inseparable: " + pairs + " that no allowed test tells apart"
                        : "Short of the redundancy: " + pairs + ", each separated as often as the tests can");
        pairs(page, instance, shortfall);
    }

    /** Lists whole classes where every two of a class's items fall short alike, and otherwise single pairs. */
    static void pairs(Page page, Instance instance, Shortfall shortfall) {
        long withinClasses = 0;
        for (List<Integer> items : shortfall.classes()) {
            withinClasses += (long) items.size() * (items.size() - 1) / 2;
        }
        if (instance.redundancy() == 1 && withinClasses == shortfall.pairCount()) {
            List<List<Integer>> classes = shortfall.classes();
            for (List<Integer> items : classes.subList(0, Math.min(MOST_LISTED, classes.size()))) {
                page.indented(Words.list(Page.pick(instance.items(), items), MOST_LISTED));
            }
            page.more(classes.size() - MOST_LISTED, "set", " of items");
            return;
        }
        List<Pair> listed = shortfall.pairs();
        for (Pair pair : listed.subList(0, Math.min(MOST_LISTED, listed.size()))) {
            String count = instance.redundancy() == 1 ? "" : ": " + pair.separated() + " of " + pair.needed();
            page.indented(pair(instance, pair) + count);
        }
        page.more(shortfall.pairCount() - MOST_LISTED, "pair", "");
    }
}
