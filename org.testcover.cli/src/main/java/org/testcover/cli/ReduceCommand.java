package org.testcover.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testcover.dsl.run.Generated;
import org.testcover.dsl.run.Target;
import org.testcover.formats.output.OutputFile;
import org.testcover.solver.reduce.ReductionKind;

/** {@code tcover reduce}. */
final class ReduceCommand {
    private ReduceCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        String name = arguments.operands().get(0);
        ReductionKind kind = ReductionKind.named(name)
                .or(() -> ReductionKind.named(Arguments.oneOf("reduce", name, Syntax.reductionNames())))
                .orElseThrow();
        if (kind == ReductionKind.PAIRS && arguments.has(Option.K)) {
            throw new UsageException("-k does not apply to pairs, since a set system asks no question");
        }
        Target target = "java".equals(arguments.choiceOrExtension(Option.TO_LANGUAGE)) ? Target.JAVA : Target.TCOVER;
        Reading reading = new Reading(arguments, console, kind);
        reading.tellNotes(reading.input.notes());
        String out = arguments.text(Option.OUTPUT);
        Path folder = out == null ? null : Arguments.path(out);
        if (folder != null && Files.isDirectory(folder)) {
            Generated generated = reading.input.reduce(reading.request(kind), target);
            console.tell("wrote " + generated.writeInto(folder, reading.files()));
            return Exit.ANSWERED;
        }
        OutputFile file = reading.output(Option.OUTPUT);
        Generated generated = reading.input.reduce(reading.request(kind), target, file == null ? null : file.path());
        reading.deliver(file, writer -> writer.write(generated.text()));
        return Exit.ANSWERED;
    }
}
