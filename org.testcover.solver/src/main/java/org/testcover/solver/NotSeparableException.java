package org.testcover.solver;

/** The instance has no cover and does not allow inseparable pairs; {@link Instance#inseparable()} lists them. */
public final class NotSeparableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public NotSeparableException(Instance instance) {
        super(describe(instance));
    }

    private static String describe(Instance instance) {
        Shortfall shortfall = instance.inseparable();
        Pair pair = shortfall.pairs().get(0);
        String items =
                instance.items().get(pair.first()) + " and " + instance.items().get(pair.second());
        String cause = pair.separated() == 0
                ? "no test tells " + items + " apart"
                : items + " are told apart by " + pair.separated() + " of the " + pair.needed() + " tests needed";
        return shortfall.pairCount() == 1 ? cause : cause + " (one of " + shortfall.pairCount() + " such pairs)";
    }
}
