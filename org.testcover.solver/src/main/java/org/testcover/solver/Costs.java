package org.testcover.solver;

import java.math.BigDecimal;
import java.util.List;

/** The limits under which costs are summed exactly: the search counts in whole units of the finest decimal place. */
public final class Costs {
    /** The most digits that a cost may have before its point, and after it. */
    public static final int MAX_DIGITS = 15;

    /** The most that all costs together may come to, in units of the finest decimal place among them. */
    public static final long MAX_TOTAL_UNITS = 1_000_000_000_000_000L;

    private Costs() {}

    /**
     * Returns the cost without trailing zeros after its point.
     *
     * @throws IllegalArgumentException with a message for the user, if it is not positive or has too many digits
     */
    public static BigDecimal checked(BigDecimal cost) {
        if (cost.signum() <= 0) {
            throw new IllegalArgumentException("a cost must be positive, not " + cost);
        }
        BigDecimal stripped = cost.stripTrailingZeros();
        if (stripped.scale() > MAX_DIGITS || (long) stripped.precision() - stripped.scale() > MAX_DIGITS) {
            throw new IllegalArgumentException(
                    "a cost has at most " + MAX_DIGITS + " digits before its point and " + MAX_DIGITS + " after it");
        }
        return plain(stripped);
    }

    static void checkTotal(List<BigDecimal> costs) {
        BigDecimal total = costs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (new BigDecimal(total.unscaledValue()).compareTo(BigDecimal.valueOf(MAX_TOTAL_UNITS)) > 0) {
            throw new IllegalArgumentException("the costs add up to " + total.toPlainString() + ", which has more than "
                    + MAX_DIGITS + " digits; round them, or use a larger unit");
        }
    }

    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
