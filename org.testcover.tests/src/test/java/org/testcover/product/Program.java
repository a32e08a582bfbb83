package org.testcover.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A program that has run to its end. */
record Program(int status, String out, String err) {
    static Program run(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("program", ".out");
        Path err = Files.createTempFile("program", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("%s ends", command.command())
                    .isTrue();
            return new Program(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly().waitFor();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** The standard output of a program that must succeed. */
    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Program program = run(command);
        assertThat(program.status)
                .as("the status of %s, which printed:%n%s%s", command.command(), program.out, program.err)
                .isZero();
        return program.out;
    }
}
