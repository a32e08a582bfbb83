package org.testcover.dsl.document;

import java.util.List;
import java.util.Optional;
import org.testcover.dsl.syntax.Span;
import org.testcover.formats.table.Table;
import org.testcover.solver.Instance;
import org.testcover.solver.decide.Question;
import org.testcover.solver.reduce.Reduction;

/**
 * An {@code instance}, or the statements of a file without a wrapper.
 *
 * @param instance empty if its data file or its source failed; other errors leave out only what is wrong
 * @param questions the reduction's own question, then the {@code decide} statements
 * @param reduction what it was made by; the instance has the same items and tests, and may add constraints
 * @param table what it was read from; the instance may have further tests after the table's
 * @param itemSpans by index, where each item is declared: its name, its range, or the path or call that brings it
 * @param testSpans likewise for the tests
 */
public record InstanceDefinition(
        String name,
        Span span,
        Optional<Instance> instance,
        List<Question> questions,
        Optional<Reduction> reduction,
        Optional<Table> table,
        List<String> notes,
        List<Span> itemSpans,
        List<Span> testSpans)
        implements Definition {
    public InstanceDefinition {
        questions = List.copyOf(questions);
        notes = List.copyOf(notes);
        itemSpans = List.copyOf(itemSpans);
        testSpans = List.copyOf(testSpans);
    }

    static InstanceDefinition failed(String name, Span span) {
        return new InstanceDefinition(
                name,
                span,
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of());
    }
}
