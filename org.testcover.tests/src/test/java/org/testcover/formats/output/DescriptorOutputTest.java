package org.testcover.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class DescriptorOutputTest {
    @TempDir
    Path folder;

    /** Writes to its standard output both by name and as usual. */
    public static void main(String[] args) throws IOException {
        System.out.println("before");
        OutputFile.at(Path.of("/dev/stdout"), List.of()).write("content\n");
        System.out.println("after");
    }

    @Test
    void aRedirectedStandardOutputKeepsEverythingInOrder() throws Exception {
        Path log = folder.resolve("log");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        new ProcessBuilder(
                        java.toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(log).hasContent("before\ncontent\nafter\n");
    }

    @Test
    void theFileBehindADescriptorIsAppendedToUnlessItIsAnInput() throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "old\n").toRealPath();
        try (var held = Files.newInputStream(log)) {
            Path descriptor = IntStream.range(3, 10_000)
                    .mapToObj(number -> Path.of("/dev/fd/" + number))
                    .filter(link -> leadsTo(link, log))
                    .findFirst()
                    .orElseThrow();
            OutputFile.at(descriptor, List.of()).write("new\n");

            assertThatIOException()
                    .isThrownBy(() -> OutputFile.at(descriptor, List.of(log)))
                    .withMessageContaining("input");
            assertThat(held).hasContent("old\nnew\n");
        }
    }

    private static boolean leadsTo(Path link, Path file) {
        try {
            return Files.readSymbolicLink(link).equals(file);
        } catch (IOException notOpen) {
            return false;
        }
    }
}
