package org.testcover.solver.paper;

import java.util.function.BooleanSupplier;

/** A limit on work, counted in rough array accesses so that it does not depend on the machine, and on time. */
final class Budget {
    private static final long BETWEEN_POLLS = 50_000;

    /** Unwinds work whose budget is spent. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    private final long limit;
    private final BooleanSupplier isOver;
    private long used;
    private long nextPoll;

    Budget(long limit, BooleanSupplier isOver) {
        this.limit = limit;
        this.isOver = isOver;
    }

    static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, () -> false);
    }

    void spend(long work) {
        used += work + 1;
        if (used >= nextPoll) {
            nextPoll = used + BETWEEN_POLLS;
            if (used > limit || isOver.getAsBoolean()) {
                throw new Spent();
            }
        }
    }
}
