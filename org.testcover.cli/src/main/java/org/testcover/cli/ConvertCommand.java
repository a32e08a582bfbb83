package org.testcover.cli;

import java.io.IOException;
import java.util.Locale;
import org.testcover.dsl.run.Problem;
import org.testcover.formats.output.Export;
import org.testcover.formats.output.OutputFile;

/** {@code tcover convert}. */
final class ConvertCommand {
    private ConvertCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        String format = arguments.choiceOrExtension(Option.TO_FORMAT);
        if (format == null) {
            throw new UsageException("convert needs a format: --to " + String.join("|", Option.TO_FORMAT.choices()));
        }
        Reading reading = new Reading(arguments, console);
        OutputFile file = reading.output(Option.OUTPUT);
        Problem problem = reading.problem();
        reading.tellNotes(problem.notes());
        if (format.equals("tcover")) {
            String text = problem.toTcover();
            reading.deliver(file, out -> out.write(text));
        } else {
            reading.deliver(file, problem.export(Export.valueOf(format.toUpperCase(Locale.ROOT))));
        }
        return Exit.ANSWERED;
    }
}
