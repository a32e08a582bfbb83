package org.testcover.product;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** A display for a workbench: on Linux a private Xvfb if it is installed, so that no one's mouse gets in the way. */
final class Screen implements AutoCloseable {
    private final List<Process> processes = new ArrayList<>();
    private Map<String, String> environment = Map.of();

    Screen() throws IOException {
        if (OS.LINUX.isCurrentOs() && installed("Xvfb") && installed("openbox")) {
            startXvfb();
        } else {
            Prerequisites.require(
                    !OS.LINUX.isCurrentOs()
                            || System.getenv("DISPLAY") != null
                            || System.getenv("WAYLAND_DISPLAY") != null,
                    "the workbench tests need a display: run them on a desktop, or install a virtual one"
                            + " (Debian and Ubuntu: apt-get install xvfb openbox xdotool libgtk-3-0)");
        }
    }

    private void startXvfb() throws IOException {
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1440x900x24")
                .redirectError(Redirect.DISCARD)
                .start();
        processes.add(server);
        BufferedReader output = server.inputReader(StandardCharsets.US_ASCII);
        String number = output.readLine();
        if (number == null) {
            throw new IOException("Xvfb did not start");
        }
        environment = Map.of("DISPLAY", ":" + number, "GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1");
        // Without a window manager no window gets the keyboard focus.
        processes.add(
                0,
                show(new ProcessBuilder("openbox"))
                        .redirectErrorStream(true)
                        .redirectOutput(Redirect.DISCARD)
                        .start());
    }

    static boolean installed(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Sets a program to start on this screen. */
    ProcessBuilder show(ProcessBuilder program) {
        program.environment().putAll(environment);
        return program;
    }

    @Override
    public void close() {
        processes.forEach(Process::destroy);
    }
}
