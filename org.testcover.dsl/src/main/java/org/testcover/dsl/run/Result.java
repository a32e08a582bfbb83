package org.testcover.dsl.run;

/** What work on a {@link Problem} came to, in each form that it is shown in. */
public sealed interface Result permits Selection, Decided, Verified {
    Problem problem();

    /** One short line, such as {@code 5 tests, proven optimal}. */
    String headline();

    /** The whole result for a reader, ending in a line break. */
    String text();

    /** One JSON object on one line, without a line break. */
    String json();
}
