package org.testcover.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the tests of {@code org.testcover.dsl.ui} and {@code org.testcover.product.inside} in one stand-alone workbench.
 * {@code -Dtcover.tests=some.Class,other.Class#method} picks others.
 */
class WorkbenchTest {
    @TestFactory
    Stream<DynamicTest> insideTheWorkbench() throws Exception {
        String picked = System.getProperty("tcover.tests", "");
        return new WorkbenchRun(Prerequisites.built("workbench"), Path.of("target/workbench-run"))
                .run(picked.isEmpty() ? workbenchTests() : List.of(picked.split(",")));
    }

    private static List<String> workbenchTests() throws IOException {
        try (Stream<Path> files = Files.walk(WorkbenchRun.TEST_CLASSES)) {
            return files.map(file -> WorkbenchRun.TEST_CLASSES.relativize(file).toString())
                    .map(file -> file.replace(File.separatorChar, '.'))
                    .filter(name -> name.matches("org\\.testcover\\.(dsl\\.ui|product\\.inside)\\..*Test\\.class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
    }
}
