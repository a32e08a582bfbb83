package org.testcover.formats.table;

import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.solver.Instance;

/** Reads the tests' costs. */
public final class CostTable {
    private CostTable() {}

    public static Parsed<Instance> apply(Source source, Instance instance) {
        throw new UnsupportedOperationException();
    }
}
