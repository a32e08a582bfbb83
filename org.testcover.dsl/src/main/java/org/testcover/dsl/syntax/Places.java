package org.testcover.dsl.syntax;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.testcover.dsl.model.impl.MemberImpl;

/** Where the objects of a model stand in its text. */
public final class Places {
    private final Map<EObject, Span> wholes = new IdentityHashMap<>();
    private final Map<EObject, Span> names = new IdentityHashMap<>();
    private final Map<EObject, Span> numbers = new IdentityHashMap<>();

    /** Members outnumber all else, so they carry their place themselves. */
    static final class PlacedMember extends MemberImpl {
        private int start;
        private int end;
    }

    Places() {}

    /** From the object's first token to its last. */
    public Span of(EObject object) {
        return object instanceof PlacedMember member
                ? new Span(member.start, member.end)
                : Objects.requireNonNull(wholes.get(object));
    }

    /** The object's name, label, path or source; the whole object if it has none. */
    public Span name(EObject object) {
        return names.getOrDefault(object, of(object));
    }

    /** The object's cost, redundancy or k; the whole object if it has none. */
    public Span number(EObject object) {
        return numbers.getOrDefault(object, of(object));
    }

    void put(EObject object, int start, int end) {
        if (object instanceof PlacedMember member) {
            member.start = start;
            member.end = end;
        } else {
            wholes.put(object, new Span(start, end));
        }
    }

    void put(EObject object, String feature, int start, int end) {
        switch (feature) {
            case "name", "label", "path", "source" -> names.put(object, new Span(start, end));
            case "cost", "times", "k" -> numbers.put(object, new Span(start, end));
            default -> {}
        }
    }
}
