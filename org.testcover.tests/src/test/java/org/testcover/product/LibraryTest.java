package org.testcover.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library jars, used as another project would. */
class LibraryTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```(?:(?:(?!```).)*```text\n(.*?)```)?");

    @TempDir
    static Path scratch;

    private static Path repository;

    @BeforeAll
    static void unpack() throws IOException {
        repository = Archives.unpack("libraries", scratch).resolve("repository");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solver", "solver.cpsat", "formats", "dsl"})
    void comesWithSourcesAndJavadoc(String name) throws IOException {
        String module = "org.testcover." + name;
        try (FileSystem sources = FileSystems.newFileSystem(jar(module, "-sources"));
                FileSystem javadoc = FileSystems.newFileSystem(jar(module, "-javadoc"))) {
            String folder = module.replace('.', '/');
            assertThat(sources.getPath(folder)).isDirectoryRecursivelyContaining("glob:**.java");
            assertThat(javadoc.getPath(folder)).isDirectoryRecursivelyContaining("glob:**/package-summary.html");
        }
    }

    @Test
    void anotherMavenProjectRunsTheManualsExampleOnTheSolverAlone() throws Exception {
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("../docs/solver.md")));
        assertThat(example.find()).as("docs/solver.md has a Java example").isTrue();
        Path project = scratch.resolve("consumer");
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"), example.group(1));
        Files.copy(Path.of("src/test/resources/product/consumer-pom.xml"), project.resolve("pom.xml"));

        Program.output(maven(project, "compile", "dependency:build-classpath", "-Dmdep.outputFile=jars.txt"));
        String jars = Files.readString(project.resolve("jars.txt"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String printed =
                Program.output(new ProcessBuilder(java, "-cp", "target/classes" + File.pathSeparator + jars, "Example")
                        .directory(project.toFile()));

        assertThat(jars).isEqualTo(jar("org.testcover.solver", "").toString());
        assertThat(printed).isNotBlank();
        if (example.group(2) != null) {
            assertThat(printed).isEqualToNormalizingNewlines(example.group(2));
        }
    }

    /**
     * Maven with the unpacked archive as its local repository. It takes its plugins from this build's repository, so
     * it needs no network and leaves nothing there.
     */
    private static ProcessBuilder maven(Path project, String... goals) throws IOException {
        Path settings = Files.writeString(scratch.resolve("settings.xml"), """
                <settings><mirrors><mirror>
                  <id>outer</id><mirrorOf>*</mirrorOf><url>%s</url>
                </mirror></mirrors></settings>
                """.formatted(
                        Path.of(System.getProperty("tcover.mavenRepository")).toUri()));
        Path mvn = Path.of(System.getProperty("tcover.maven"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        ProcessBuilder command =
                new ProcessBuilder(mvn.toString(), "--batch-mode", "--quiet").directory(project.toFile());
        command.command().addAll(List.of("-s", settings.toString(), "-gs", settings.toString()));
        command.command()
                .addAll(List.of("-Dmaven.repo.local=" + repository, "-Dtestcover.version=" + Archives.VERSION));
        command.command().addAll(List.of(goals));
        command.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        return command;
    }

    private static Path jar(String module, String suffix) {
        return repository.resolve(
                "org/testcover/%1$s/%2$s/%1$s-%2$s%3$s.jar".formatted(module, Archives.VERSION, suffix));
    }
}
