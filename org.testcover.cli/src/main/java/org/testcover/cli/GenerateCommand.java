package org.testcover.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.testcover.dsl.run.Generated;

/** {@code tcover generate}. */
final class GenerateCommand {
    private GenerateCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        String language = arguments.choice(Option.TO_LANGUAGE);
        String named = arguments.text(Option.FOLDER);
        Path folder =
                named == null ? Arguments.path(arguments.file()).resolveSibling("src-gen") : Arguments.path(named);
        Reading reading = new Reading(arguments, console);
        List<Generated> files = reading.input.generate().stream()
                .filter(file -> language == null || file.fileName().endsWith("." + language))
                .toList();
        if (files.isEmpty()) {
            console.tell(reading.input.name() + ": warning: the file declares no reduction, so nothing was written");
            console.tell("  declare one, such as `instance Hard = independentSet(G, 3)`, or use `tcover reduce`");
        }
        for (Path written : Generated.writeAll(files, folder, reading.files())) {
            console.print(written + "\n");
        }
        return Exit.ANSWERED;
    }
}
