package org.testcover.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.testcover.solver.spi.RowSolver;
import org.testcover.solver.spi.RowSolver.Method;
import org.testcover.solver.spi.RowSolver.Task;

class BundlesTest {
    /** A name with a dot after it is a resource's. */
    private static final Pattern CLASS_NAME = Pattern.compile("(org|com|de|jakarta)(/[a-z]\\w*)+/[A-Z][\\w$]*+(?!\\.)");

    private final Bundle[] bundles =
            FrameworkUtil.getBundle(BundlesTest.class).getBundleContext().getBundles();

    @Test
    void everyBundleResolves() {
        assertThat(bundles)
                .filteredOn(bundle -> bundle.getState() == Bundle.INSTALLED)
                .isEmpty();
    }

    /** On a plain class path a gap in a manifest goes unseen; here it would show only when that line runs. */
    @Test
    void ourBundlesCanLoadEveryClassThatTheyName() throws IOException {
        List<Bundle> ours = Stream.of(bundles)
                .filter(bundle ->
                        bundle.getSymbolicName().matches("org\\.testcover\\.(solver|formats|dsl(\\.ide|\\.ui)?)"))
                .toList();
        List<String> missing = new ArrayList<>();
        for (Bundle bundle : ours) {
            for (String name : classesNamedIn(bundle)) {
                try {
                    bundle.loadClass(name);
                } catch (ClassNotFoundException | LinkageError e) {
                    missing.add(bundle.getSymbolicName() + ": " + e);
                }
            }
        }

        assertThat(ours).hasSize(5);
        assertThat(missing).isEmpty();
    }

    private static Set<String> classesNamedIn(Bundle bundle) throws IOException {
        Set<String> names = new TreeSet<>();
        for (URL file : Collections.list(bundle.findEntries("/", "*.class", true))) {
            try (InputStream in = file.openStream()) {
                CLASS_NAME
                        .matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                        .results()
                        .forEach(name -> names.add(name.group().replace('/', '.')));
            }
        }
        names.removeIf(name -> name.startsWith("org.jspecify."));
        return names;
    }

    @Test
    void theSolverFindsCpSatAndItSolves() {
        RowSolver engine = ServiceLoader.load(RowSolver.class, RowSolver.class.getClassLoader())
                .findFirst()
                .orElseThrow();
        int[][] triangle = {{0, 1}, {1, 2}, {0, 2}};
        Task task = new Task(
                new long[] {5, 3, 4}, triangle, new int[] {1, 1, 1}, 7, Method.LINEAR_PROGRAM, 1, 10_000_000_000L);

        engine.load();

        assertThat(engine.solve(task, () -> false).cover()).containsExactlyInAnyOrder(1, 2);
    }
}
