package org.testcover.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Extras;
import org.testcover.dsl.run.Problem;
import org.testcover.dsl.run.Selection;
import org.testcover.formats.output.OutputFile;
import org.testcover.solver.Solver;

/** {@code tcover solve}. */
final class SolveCommand {
    private SolveCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        arguments.atMostOneOf(Option.ALL, Option.ALTERNATIVES, Option.BUDGET);
        Solver settings = Search.settings(arguments);
        Integer budget = arguments.integer(Option.BUDGET, 1, Integer.MAX_VALUE);
        Extras extras = extras(arguments);
        Reading reading = new Reading(arguments, console);
        OutputFile report = reading.output(Option.REPORT);
        OutputFile panel = reading.output(Option.PANEL);
        if (report != null && panel != null && report.isSameAs(panel)) {
            throw new UsageException("--report and --panel name the same file");
        }
        List<Problem> problems = report == null && panel == null ? reading.problems() : List.of(reading.problem());
        for (Problem problem : problems) {
            if (console.interrupts.isRequested()) {
                console.tell("tcover: interrupted before " + problem.name());
                break;
            }
            Selection result;
            try (Search search = Search.start(settings, console)) {
                result = budget == null
                        ? problem.solve(search.solver(), extras)
                        : problem.budget(budget, search.solver());
            }
            try {
                console.print(result, arguments.has(Option.JSON));
                if (!result.isProven()) {
                    Search.explainStop(settings, console);
                }
            } finally {
                // Also when the reader of standard output has left, as `head` does.
                write(result, panel, report, console);
            }
        }
        return Exit.ANSWERED;
    }

    private static Extras extras(Arguments arguments) {
        Integer count = arguments.integer(Option.ALTERNATIVES, 1, Integer.MAX_VALUE);
        return arguments.has(Option.ALL) ? Extras.all() : count == null ? Extras.NONE : Extras.alternatives(count);
    }

    private static void write(
            Selection result, @Nullable OutputFile panel, @Nullable OutputFile report, Console console)
            throws IOException {
        if (panel != null) {
            console.status("writing the panel");
            result.writePanel(panel);
            console.tell("wrote " + panel.path());
        }
        if (report != null) {
            console.status("writing the report");
            report.write(result.reportHtml());
            console.tell("wrote " + report.path());
        }
    }
}
