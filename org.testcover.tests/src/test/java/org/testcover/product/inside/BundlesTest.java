package org.testcover.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.testcover.solver.spi.RowSolver;
import org.testcover.solver.spi.RowSolver.Task;

class BundlesTest {
    @Test
    void everyBundleResolves() {
        Bundle[] bundles =
                FrameworkUtil.getBundle(BundlesTest.class).getBundleContext().getBundles();

        assertThat(bundles)
                .filteredOn(bundle -> bundle.getState() == Bundle.INSTALLED)
                .isEmpty();
    }

    @Test
    void theSolverFindsCpSatAndItSolves() {
        RowSolver engine = ServiceLoader.load(RowSolver.class, RowSolver.class.getClassLoader())
                .findFirst()
                .orElseThrow();
        int[][] triangle = {{0, 1}, {1, 2}, {0, 2}};
        Task task = new Task(new long[] {5, 3, 4}, triangle, new int[] {1, 1, 1}, 0, 12, 1, 0, 10_000_000_000L);
        LastCover last = new LastCover();

        engine.load();
        engine.solve(task, last);

        assertThat(last.columns).containsExactlyInAnyOrder(1, 2);
    }

    private static final class LastCover implements RowSolver.Listener {
        private volatile int[] columns = {};

        @Override
        public void cover(int[] better) {
            columns = better;
        }

        @Override
        public void bound(long cost) {}

        @Override
        public boolean isOver() {
            return false;
        }
    }
}
