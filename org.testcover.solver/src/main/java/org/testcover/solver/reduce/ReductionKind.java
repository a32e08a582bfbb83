package org.testcover.solver.reduce;

import java.util.Arrays;
import java.util.Optional;

/** The five reductions and the words for them. {@link #PAIRS} leads away from Test Cover, the others to it. */
public enum ReductionKind {
    INDEPENDENT_SET("independent-set", "independentSet", "Independent Set to (m - k)-Test Cover", "independent set"),
    SET_COVER("set-cover", "setCover", "Set Cover to (log n + k)-Test Cover", "set cover"),
    IDENTIFYING_CODE("identifying-code", "identifyingCode", "Identifying Code to Test Cover", "identifying code"),
    METRIC_DIMENSION("metric-dimension", "metricDimension", "Metric Dimension to Test Cover", "resolving set"),
    PAIRS("pairs", "pairs", "Test Cover to Set Cover over pairs", "test cover");

    private final String command;
    private final String function;
    private final String title;
    private final String solutionName;

    ReductionKind(String command, String function, String title, String solutionName) {
        this.command = command;
        this.function = function;
        this.title = title;
        this.solutionName = solutionName;
    }

    /** The kind with this {@link #command()} or {@link #function()}. */
    public static Optional<ReductionKind> named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.command.equals(name) || kind.function.equals(name))
                .findFirst();
    }

    /** Its name on the command line, such as {@code independent-set}. */
    public String command() {
        return command;
    }

    /** Its name in the language, such as {@code independentSet}; also that of its factory in {@link Reduction}. */
    public String function() {
        return function;
    }

    public String title() {
        return title;
    }

    /** What a solution of the source problem is called, such as "independent set". */
    public String solutionName() {
        return solutionName;
    }

    /** Whether the source is a {@link Graph}. */
    public boolean takesGraph() {
        return this != SET_COVER && this != PAIRS;
    }
}
