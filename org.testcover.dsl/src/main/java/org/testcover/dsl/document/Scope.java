package org.testcover.dsl.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.testcover.dsl.model.Member;
import org.testcover.dsl.syntax.Names;
import org.testcover.dsl.syntax.Places;
import org.testcover.dsl.syntax.Span;
import org.testcover.formats.text.Words;

/** The names of one kind in one declaration, numbered in order. Declaring or finding one takes constant time. */
final class Scope {
    private final String noun;
    private final String undeclaredCode;
    private final String undeclaredHint;
    private final Places places;
    private final Reporter reporter;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    // For each name, the last list that held it, so that no list needs a set of its own.
    private int[] lastList = {};
    private int list;

    Scope(String noun, String undeclaredCode, String undeclaredHint, Places places, Reporter reporter) {
        this.noun = noun;
        this.undeclaredCode = undeclaredCode;
        this.undeclaredHint = undeclaredHint;
        this.places = places;
        this.reporter = reporter;
    }

    List<String> names() {
        return names;
    }

    List<Span> spans() {
        return spans;
    }

    int size() {
        return names.size();
    }

    /** The name as a message shows it. */
    String show(int index) {
        return Words.show(names.get(index));
    }

    /** Adds a name, or reports that it is there already. */
    boolean declare(String name, Span span) {
        int earlier = add(name, span);
        if (earlier >= 0) {
            reporter.repeated(noun, name, span, spans.get(earlier));
        }
        return earlier < 0;
    }

    /** Adds the members' names. A range that repeats names is one error. */
    void declare(List<Member> members) {
        for (Member member : members) {
            Span span = places.of(member);
            int repeated = -1;
            for (String name : Range.names(member, places, reporter)) {
                int earlier = add(name, span);
                repeated = repeated < 0 ? earlier : repeated;
            }
            if (repeated >= 0) {
                reporter.repeated(noun, names.get(repeated), span, spans.get(repeated));
            }
        }
    }

    /** Adds those of the members' names that are new. A wrong range is left to {@link #resolve}. */
    void imply(List<Member> members) {
        for (Member member : members) {
            if (Range.count(member) > 0) {
                Span span = places.of(member);
                Range.names(member, places, reporter).forEach(name -> add(name, span));
            }
        }
    }

    /** The index of a member that is one name, or -1 after an error. */
    int resolve(Member member) {
        int index = indexes.getOrDefault(member.getFirst(), -1);
        if (index < 0) {
            undeclared(member, List.of(member.getFirst()));
        }
        return index;
    }

    /** Hands over each declared name of a list once, as its member and its index, and reports the others. */
    void resolve(List<Member> members, ObjIntConsumer<Member> action) {
        if (lastList.length < size()) {
            lastList = Arrays.copyOf(lastList, 2 * size());
        }
        list++;
        for (Member member : members) {
            List<String> written = Range.names(member, places, reporter);
            List<String> missing = new ArrayList<>(0);
            int repeated = -1;
            for (String name : written) {
                Integer index = indexes.get(name);
                if (index == null) {
                    missing.add(name);
                    if (missing.size() > Document.MAX_NAMES_IN_A_FINDING) {
                        break;
                    }
                } else if (lastList[index] == list) {
                    repeated = repeated < 0 ? index : repeated;
                } else {
                    lastList[index] = list;
                    action.accept(member, index);
                }
            }
            if (!missing.isEmpty()) {
                undeclared(member, missing);
            }
            if (repeated >= 0) {
                reporter.warning(
                                Codes.REPEATED_MEMBER,
                                places.of(member),
                                show(repeated) + " is listed twice",
                                "once is enough")
                        .about(List.of(names.get(repeated)));
            }
        }
    }

    /** Returns the index that the name had before, or -1. */
    private int add(String name, Span span) {
        Integer earlier = indexes.putIfAbsent(name, names.size());
        if (earlier != null) {
            return earlier;
        }
        names.add(name);
        spans.add(span);
        return -1;
    }

    private void undeclared(Member member, List<String> missing) {
        String name = missing.get(0);
        String more = missing.size() > Document.MAX_NAMES_IN_A_FINDING
                ? ", nor many more of this range"
                : ", nor " + Words.number(missing.size() - 1L) + " more of this range";
        String message = "there is no " + noun + " named " + Words.show(name) + (missing.size() == 1 ? "" : more);
        Reporter.Draft draft = reporter.error(undeclaredCode, places.of(member), message, undeclaredHint)
                .about(missing.subList(0, Math.min(missing.size(), Document.MAX_NAMES_IN_A_FINDING)));
        // Any number is a near miss of many others.
        if (!Names.isWholeNumber(name)) {
            reporter.suggest(draft, name, names);
        }
    }
}
