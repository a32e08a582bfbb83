package org.testcover.dsl.run;

import org.testcover.solver.analysis.Alternatives;

/**
 * What a solve looks for beyond one cover.
 *
 * @param covers how many minimum covers to list, along with each test's role; 0 for neither
 */
public record Extras(int covers) {
    public static final Extras NONE = new Extras(0);

    public Extras {
        if (covers < 0) {
            throw new IllegalArgumentException("the number of covers is negative");
        }
    }

    /** Up to this many covers, the first one included. */
    public static Extras alternatives(int count) {
        return new Extras(count);
    }

    public static Extras all() {
        return new Extras(Alternatives.ALL);
    }
}
