package org.testcover.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.testcover.dsl.run.Problem;
import org.testcover.formats.output.KeyFormat;
import org.testcover.formats.output.OutputFile;
import org.testcover.solver.Solver;
import org.testcover.solver.analysis.Key;

/** {@code tcover key}. */
final class KeyCommand {
    private KeyCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        KeyFormat format = format(arguments);
        Solver settings = Search.settings(arguments);
        Reading reading = new Reading(arguments, console);
        OutputFile file = reading.output(Option.OUTPUT);
        List<Problem> problems = format == KeyFormat.DOT ? List.of(reading.problem()) : reading.problems();
        StringBuilder keys = new StringBuilder();
        for (Problem problem : problems) {
            reading.tellNotes(problem.notes());
            Key key;
            try (Search search = Search.start(settings, console)) {
                key = problem.key(search.solver());
            }
            keys.append(keys.isEmpty() || format == KeyFormat.JSON ? "" : "\n").append(format.render(key));
            if (!key.isComplete()) {
                console.tell("tcover: the key for " + problem.name() + " was cut short");
            }
        }
        reading.deliver(file, out -> out.append(keys));
        return Exit.ANSWERED;
    }

    private static KeyFormat format(Arguments arguments) {
        arguments.atMostOneOf(Option.TO_KEY, Option.JSON, Option.DOT);
        if (arguments.has(Option.JSON) || arguments.has(Option.DOT)) {
            return arguments.has(Option.JSON) ? KeyFormat.JSON : KeyFormat.DOT;
        }
        String name = arguments.choiceOrExtension(Option.TO_KEY);
        return name == null ? KeyFormat.TEXT : KeyFormat.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
