package org.testcover.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/**
 * A verified cover and what is proven about it.
 *
 * @param cover the chosen tests' indexes, ascending
 * @param lowerBound no cover costs less than this
 * @param elapsed how long the solver ran
 */
public record Solution(Instance instance, List<Integer> cover, BigDecimal lowerBound, Duration elapsed) {
    public Solution {
        cover = List.copyOf(cover);
        lowerBound = Costs.plain(lowerBound);
    }

    /** The chosen tests' names. */
    public List<String> tests() {
        return cover.stream().map(instance.tests()::get).toList();
    }

    public int size() {
        return cover.size();
    }

    public BigDecimal cost() {
        return instance.cost(cover);
    }

    /** Whether it is proven that no cover is cheaper. */
    public boolean isOptimal() {
        return lowerBound.compareTo(cost()) >= 0;
    }
}
