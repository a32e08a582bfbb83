package org.testcover.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.testcover.dsl.ide.server.Server;

/** {@code tcover ide} and {@code tcover lsp}. */
final class EditorCommands {
    private EditorCommands() {}

    /** The launchers find the workbench. The Unix one also starts it, so that no idle Java waits for it. */
    static int workbench(Arguments arguments, Console console) throws IOException {
        String script = System.getenv("TCOVER_WORKBENCH");
        if (script == null || script.isEmpty() || !Files.isRegularFile(Arguments.path(script))) {
            throw new UsageException(
                    "the workbench is not installed",
                    "unpack the workbench archive over tcover's folder, or set TCOVER_WORKBENCH to its `testcover`");
        }
        List<String> command = new ArrayList<>(List.of(script));
        command.addAll(arguments.operands());
        try {
            return new ProcessBuilder(command).inheritIO().start().waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            console.tell("tcover: interrupted; the workbench goes on running");
            return Exit.ANSWERED;
        }
    }

    static int languageServer(Console console) {
        return Server.run(console.in, console.rawOut);
    }
}
