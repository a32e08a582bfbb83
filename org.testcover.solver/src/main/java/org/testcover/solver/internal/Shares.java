package org.testcover.solver.internal;

import org.testcover.solver.internal.search.Incumbent;
import org.testcover.solver.internal.search.Lane;

/** The engines' lanes, and the rules by which time goes to those that are closing the gap. */
final class Shares {
    private static final double LEADING = 8;
    private static final double TRAILING = 1.5;
    private static final double OUTCLASSED = 0.2;
    /** A local search is never judged on less work than this. */
    private static final double TRIAL = 5e6;

    final Lane partition = new Lane(this::exact);
    final Lane rows = new Lane(this::exact);
    final Lane external = new Lane(this::exact);
    final Lane rowWeighting = new Lane(this::local);
    final Lane swaps = new Lane(this::local);
    private final Incumbent incumbent;

    Shares(Incumbent incumbent) {
        this.incumbent = incumbent;
    }

    /** The last engine to raise the bound leads, and one whose root bound is far behind another's gets little. */
    private double exact(Lane lane) {
        if (incumbent.isProver(lane)) {
            return LEADING;
        }
        long own = lane.equals(partition) ? partition.ownBound() : rows.ownBound();
        return own >= 0 && own < 0.8 * Math.max(partition.ownBound(), rows.ownBound()) ? OUTCLASSED : TRAILING;
    }

    /** A local search fades as it stalls, unless the gap is so wide that a better cover is all there is to gain. */
    private double local(Lane lane) {
        double fresh = Math.min(1, (TRIAL + 4.0 * lane.workAtImprovement()) / Math.max(1, lane.work()));
        double gap = 1 - (incumbent.lower() + 1.0) / Math.max(1, incumbent.upper());
        double floor = gap > 0.2 ? LEADING : 0.6;
        return Math.max(LEADING * fresh, incumbent.isFinder(lane) ? floor : floor / 2);
    }
}
