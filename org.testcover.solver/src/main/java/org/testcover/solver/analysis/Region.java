package org.testcover.solver.analysis;

import java.util.List;
import org.testcover.solver.Instance;
import org.testcover.solver.internal.pairs.Bits;

/** The choices that hold all the chosen tests, and otherwise only free ones. Immutable. */
final class Region {
    private final long[] chosen;
    private final long[] free;

    private Region(long[] chosen, long[] free) {
        this.chosen = chosen;
        this.free = free;
    }

    /** Every choice that the instance allows. */
    static Region of(Instance instance) {
        int words = Bits.words(instance.testCount());
        Region all = new Region(new long[words], new long[words]);
        instance.allowedTests().forEach(test -> Bits.set(instance.isRequired(test) ? all.chosen : all.free, test));
        return all;
    }

    Region narrowed(List<Integer> kept, int banned) {
        Region part = new Region(chosen(), free());
        for (int test : kept) {
            Bits.set(part.chosen, test);
            Bits.clear(part.free, test);
        }
        Bits.clear(part.free, banned);
        return part;
    }

    long[] chosen() {
        return chosen.clone();
    }

    long[] free() {
        return free.clone();
    }

    boolean isChosen(int test) {
        return Bits.get(chosen, test);
    }

    boolean isFree(int test) {
        return Bits.get(free, test);
    }

    boolean holds(List<Integer> tests) {
        return tests.stream().allMatch(test -> isChosen(test) || isFree(test))
                && tests.stream().filter(this::isChosen).count() == Bits.countCommon(chosen, chosen);
    }
}
