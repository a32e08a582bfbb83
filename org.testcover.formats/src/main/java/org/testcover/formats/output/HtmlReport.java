package org.testcover.formats.output;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testcover.solver.Instance;
import org.testcover.solver.Solution;
import org.testcover.solver.Solver;
import org.testcover.solver.analysis.Alternatives;
import org.testcover.solver.analysis.Budget;

/**
 * One HTML page on a result, with no script and nothing to fetch: the verdict, the tests in order, the curve of pairs
 * separated, the pattern matrix, inseparable items and the key.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /**
     * The page on a cover.
     *
     * @param notes plain lines to show as well, such as how the file was read
     * @param solver limits the work on the curve, the tests' roles and the key
     */
    public static String of(Solution solution, @Nullable Alternatives alternatives, List<String> notes, Solver solver) {
        throw new UnsupportedOperationException();
    }

    /** The page on the best tests within a budget. */
    public static String of(Instance instance, Budget budget, List<String> notes, Solver solver) {
        throw new UnsupportedOperationException();
    }
}
