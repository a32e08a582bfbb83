package org.testcover.dsl.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.Source;

/**
 * Changes to a problem that its file does not hold.
 *
 * @param redundancy replaces the file's
 * @param required tests to require, besides those that the file requires
 * @param forbidden tests to forbid, besides those that the file forbids
 * @param costs a table of tests and their costs
 * @param strict whether inseparable pairs become an error
 */
public record Adjustments(
        @Nullable Integer redundancy,
        List<String> required,
        List<String> forbidden,
        @Nullable Source costs,
        boolean strict) {
    public Adjustments {
        required = List.copyOf(required);
        forbidden = List.copyOf(forbidden);
    }

    boolean changeNothing() {
        return redundancy == null && required.isEmpty() && forbidden.isEmpty() && costs == null && !strict;
    }
}
