package org.testcover.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.condition.OS;
import org.testcover.product.assembly.Equinox;
import org.testcover.product.assembly.Folders;

/**
 * Runs JUnit classes inside a real Eclipse and reports each of their tests here. The test classes and JUnit become a
 * fragment of the plug-in, whose start-up extension is {@link org.testcover.product.inside.Runner}.
 */
final class WorkbenchRun {
    static final Path TEST_CLASSES = Path.of(System.getProperty("tcover.testClasses", "target/test-classes"));
    private static final String TEST_LIBRARY = "(junit-|opentest4j|assertj|byte-buddy|apiguardian).*\\.jar";

    private final Path home;
    private final Path scratch;

    /** The folder {@code scratch} is emptied, and afterwards holds the workspace, the log and the output. */
    WorkbenchRun(Path home, Path scratch) throws IOException {
        this.home = home;
        this.scratch = Folders.empty(scratch.toAbsolutePath());
    }

    /** Runs classes, or single methods given as {@code Class#method}. */
    Stream<DynamicTest> run(List<String> selected) throws IOException, InterruptedException {
        Path results = Files.createDirectory(scratch.resolve("results"));
        configure(writeFragment());
        List<String> options = new ArrayList<>(List.of("-ea", "-Dtcover.results=" + results));
        options.add("-Dtcover.tests=" + String.join(",", selected));
        // As in the workbench's launcher, which the typing benchmark is meant to measure.
        options.add("-XX:MaxGCPauseMillis=20");
        if (OS.MAC.isCurrentOs()) {
            options.add("-XstartOnFirstThread");
        }
        Path output = scratch.resolve("output.txt");
        boolean ended = runToEnd(new ProcessBuilder(Equinox.command(home, scratch, options))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile()));

        List<DynamicTest> tests = new ArrayList<>();
        for (Path result : Folders.list(results)) {
            tests.add(report(Files.readString(result).split("\n", 3)));
        }
        boolean complete = ended && !tests.isEmpty() && Files.exists(scratch.resolve("results.complete"));
        String printed = Files.readString(output);
        tests.add(dynamicTest(
                "the workbench runs every test and closes",
                () -> Assertions.assertTrue(complete, "the workbench stopped early or hung; it printed:\n" + printed)));
        tests.add(dynamicTest(
                "the error log is empty",
                () -> assertThat(log(scratch.resolve("workspace"))).isEmpty()));
        return tests.stream();
    }

    private static boolean runToEnd(ProcessBuilder workbench) throws IOException, InterruptedException {
        try (Screen screen = new Screen()) {
            Process process = screen.show(workbench).start();
            try {
                return process.waitFor(Long.getLong("tcover.workbenchSeconds", 480), TimeUnit.SECONDS);
            } finally {
                process.destroyForcibly();
            }
        }
    }

    /** A result is the test's name, its status and a stack trace. A test skipped in there has failed. */
    private static DynamicTest report(String[] result) {
        return dynamicTest(result[0], () -> {
            if (!result[1].equals("SUCCESSFUL")) {
                Assertions.fail(result[0] + " " + result[1] + "\n" + result[2]);
            }
        });
    }

    /** The warnings and errors that Eclipse logged in a workspace. */
    static List<String> log(Path workspace) throws IOException {
        Path log = workspace.resolve(".metadata/.log");
        return Files.notExists(log)
                ? List.of()
                : Stream.of(Files.readString(log).split("(?m)^(?=!ENTRY )"))
                        .filter(entry -> entry.matches("(?s)!ENTRY \\S+ [24] .*"))
                        .toList();
    }

    private Path writeFragment() throws IOException {
        Path fragment = scratch.resolve("fragment");
        Files.createDirectories(fragment.resolve("META-INF"));
        Files.writeString(fragment.resolve("fragment.xml"), """
                <?eclipse version="3.4"?>
                <fragment>
                  <extension point="org.eclipse.ui.startup">
                    <startup class="org.testcover.product.inside.Runner"/>
                  </extension>
                </fragment>
                """);
        Stream<Path> libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().matches(TEST_LIBRARY));
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.testcover.tests;singleton:=true");
        headers.putValue("Fragment-Host", "org.testcover.dsl.ui");
        headers.putValue("DynamicImport-Package", "*");
        headers.putValue(
                "Bundle-ClassPath",
                Stream.concat(Stream.of(TEST_CLASSES), libraries)
                        .map(path -> "\"external:" + slashed(path) + "\"")
                        .collect(Collectors.joining(",")));
        try (OutputStream out = Files.newOutputStream(fragment.resolve(JarFile.MANIFEST_NAME))) {
            manifest.write(out);
        }
        return fragment;
    }

    private void configure(Path fragment) throws IOException {
        Properties settings = new Properties();
        try (Reader reader = Files.newBufferedReader(home.resolve("configuration/config.ini"))) {
            settings.load(reader);
        }
        settings.merge("osgi.bundles", ",reference:file:" + slashed(fragment), (old, more) -> old + "" + more);
        Path configuration = Files.createDirectory(scratch.resolve("configuration"));
        // An installation made by p2 lists its bundles here, and would remove the fragment as a stranger.
        Path listed = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator");
        if (Files.exists(listed)) {
            Folders.copyInto(listed, configuration);
            settings.setProperty("org.eclipse.equinox.simpleconfigurator.exclusiveInstallation", "false");
        }
        try (Writer writer = Files.newBufferedWriter(configuration.resolve("config.ini"))) {
            settings.store(writer, null);
        }
    }

    private static String slashed(Path path) {
        return path.toAbsolutePath().toString().replace(File.separatorChar, '/');
    }
}
