package org.testcover.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        OutputFile.at(file, List.of(folder.resolve("gone.csv"))).write("née");
        assertThat(Files.readString(file)).isEqualTo("née");
        assertThat(folder.toFile().list()).containsExactly("out.txt");
    }

    @Test
    void keepsTheOldContentWhenWritingFails() throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        assertThatIOException()
                .isThrownBy(() -> OutputFile.at(file, List.of()).writeText(out -> {
                    out.write("half");
                    out.flush();
                    throw new IOException("No space left on device");
                }))
                .withMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.txt");
    }

    @Test
    void writesOnAnInterruptedThread() throws IOException {
        Thread.currentThread().interrupt();
        try {
            OutputFile.at(folder.resolve("out.txt"), List.of()).write("best so far");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.resolve("out.txt")).hasContent("best so far");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refusesTheInputUnderEveryName() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "data");
        List<Path> names = List.of(
                input,
                Files.createDirectory(folder.resolve("sub")).resolve("../in.csv"),
                Files.createSymbolicLink(folder.resolve("soft"), input),
                Files.createLink(folder.resolve("hard"), input),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("in.csv"));
        for (Path name : names) {
            assertThatIOException()
                    .isThrownBy(() -> OutputFile.at(name, List.of(input)))
                    .withMessageContaining("would replace the input");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        OutputFile out = OutputFile.at(link, List.of());
        out.write("new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
        assertThat(out.isSameAs(OutputFile.at(file, List.of()))).isTrue();
    }

    @Test
    void namesWhatIsWrongWithThePlace() {
        assertThatIOException()
                .isThrownBy(() -> OutputFile.at(folder, List.of()))
                .withMessageContaining("it is a folder");
        assertThatIOException()
                .isThrownBy(() -> OutputFile.at(folder.resolve("no/out.txt"), List.of()))
                .withMessageContaining("there is no folder");
    }
}
