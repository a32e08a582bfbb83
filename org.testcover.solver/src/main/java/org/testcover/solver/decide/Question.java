package org.testcover.solver.decide;

import org.testcover.solver.Instance;
import org.testcover.solver.paper.Bounds;

/** Is there a cover of at most {@link #bound} tests? It counts tests, whatever they cost. */
public record Question(Parameterization parameterization, int k) {
    public Question {
        if (k < 0) {
            throw new IllegalArgumentException("k must be at least 0, not " + k);
        }
    }

    /** What {@code log n} stands for: ceil(log2 n), and 0 when there are no items. */
    public static int log(int n) {
        return Bounds.log(n);
    }

    /** The most tests that a cover may have. Below zero, the answer is no. */
    public long bound(Instance instance) {
        return switch (parameterization) {
            case K -> k;
            case M_MINUS_K -> (long) instance.testCount() - k;
            case N_MINUS_K -> (long) instance.itemCount() - k;
            case LOG_N_PLUS_K -> (long) log(instance.itemCount()) + k;
        };
    }

    /** As it is written after {@code decide}: {@code 3}, {@code m - 2}, {@code n - 5} or {@code log n + 1}. */
    @Override
    public String toString() {
        return parameterization.format(k);
    }
}
