package org.testcover.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.testcover.dsl.run.Adjustments;
import org.testcover.dsl.run.Input;
import org.testcover.dsl.run.Problem;
import org.testcover.formats.render.ResultJson;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Words;

/** {@code tcover check}. The diagnostics are its result, so they go to standard output. */
final class CheckCommand {
    private CheckCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        TableOptions options = Reading.tableOptions(arguments);
        Adjustments adjustments = Reading.adjustments(arguments, console);
        int errors = 0;
        int warnings = 0;
        for (String file : arguments.operands()) {
            List<Diagnostic> found = check(file, options, adjustments, console);
            StringBuilder lines = new StringBuilder();
            for (Diagnostic diagnostic : found) {
                lines.append(diagnostic).append('\n');
                errors += diagnostic.isError() ? 1 : 0;
                warnings += diagnostic.severity() == Diagnostic.Severity.WARNING ? 1 : 0;
            }
            console.print(arguments.has(Option.JSON) ? ResultJson.of(file, found) + "\n" : lines.toString());
        }
        if (console.terminal) {
            console.tell(Words.count(arguments.operands().size(), "file") + " checked: " + Words.count(errors, "error")
                    + ", " + Words.count(warnings, "warning"));
        }
        return errors == 0 ? Exit.ANSWERED : Exit.BAD_INPUT;
    }

    private static List<Diagnostic> check(String file, TableOptions options, Adjustments adjustments, Console console) {
        List<Diagnostic> found = new ArrayList<>();
        try {
            Input input = Input.read(Reading.source(file, console), options);
            found.addAll(input.diagnostics());
            for (Problem problem : input.hasErrors() ? List.<Problem>of() : input.problems()) {
                found.addAll(problem.adjusted(adjustments).warnings());
            }
        } catch (InputException e) {
            found.add(e.diagnostic());
        }
        return found;
    }
}
