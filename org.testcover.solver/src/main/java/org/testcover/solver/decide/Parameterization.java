package org.testcover.solver.decide;

import java.util.Arrays;
import java.util.Optional;

/** How a question's bound follows from its parameter k, the number of items n and the number of tests m. */
public enum Parameterization {
    K("k", "", "FPT", "k tests tell at most 2^k items apart, so a larger instance is a no"),
    M_MINUS_K("m-k", "m - ", "W[1]-complete", "finding k tests to drop is as hard as Independent Set"),
    N_MINUS_K("n-k", "n - ", "FPT", "at most 2k tests witness a yes, and they lie in a kernel whose size depends on k"),
    LOG_N_PLUS_K("logn+k", "log n + ", "W[2]-hard", "k tests above the lower bound are as hard to find as a Set Cover");

    private final String flag;
    private final String prefix;
    private final String complexity;
    private final String why;

    Parameterization(String flag, String prefix, String complexity, String why) {
        this.flag = flag;
        this.prefix = prefix;
        this.complexity = complexity;
        this.why = why;
    }

    /** The parameterization with this {@link #flag()}; blanks are ignored. */
    public static Optional<Parameterization> ofFlag(String flag) {
        String bare = flag.replace(" ", "");
        return Arrays.stream(values()).filter(value -> value.flag.equals(bare)).findFirst();
    }

    /** {@code k}, {@code m-k}, {@code n-k} or {@code logn+k}. */
    public String flag() {
        return flag;
    }

    /** {@code k}, {@code m - k}, {@code n - k} or {@code log n + k}. */
    public String formula() {
        return prefix + "k";
    }

    /** {@code FPT}, {@code W[1]-complete} or {@code W[2]-hard}, in the plain case. */
    public String complexity() {
        return complexity;
    }

    /** A clause on why the question has that complexity. */
    public String why() {
        return why;
    }

    String format(int k) {
        return prefix + k;
    }
}
