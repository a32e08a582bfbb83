package org.testcover.bench.solver;

import java.util.List;
import java.util.function.Supplier;
import org.testcover.solver.Instance;
import org.testcover.solver.reduce.Reduction;

/** One line of a benchmark. Its instance is made when it is needed, so that large ones do not pile up. */
record Case(String family, String name, Supplier<Input> input) {
    /** @param forced tests that every cover has; the peers are told, and the solver has to find out */
    record Input(Instance instance, List<Integer> forced) {}

    static Case of(String family, String name, Supplier<Instance> instance) {
        return new Case(family, name, () -> new Input(instance.get(), List.of()));
    }

    static Case reduced(String family, String name, Supplier<Reduction> source) {
        return new Case(family, name, () -> {
            Reduction reduction = source.get();
            List<Integer> tests = reduction.instance().allowedTests();
            return new Input(reduction.instance(), tests.subList(tests.size() - reduction.overhead(), tests.size()));
        });
    }
}
