package org.testcover.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.testcover.solver.Solver;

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
    void theSolverCanCallTheNativeCodeOfOrTools() throws ReflectiveOperationException {
        ClassLoader solver = Solver.class.getClassLoader();

        solver.loadClass("com.google.ortools.Loader")
                .getMethod("loadNativeLibraries")
                .invoke(null);
        Object version = solver.loadClass("com.google.ortools.init.OrToolsVersion")
                .getMethod("getVersionString")
                .invoke(null);

        assertThat(version).asString().startsWith("9.");
    }
}
