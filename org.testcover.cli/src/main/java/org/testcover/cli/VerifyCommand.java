package org.testcover.cli;

import java.io.IOException;
import org.testcover.dsl.run.Verified;

/** {@code tcover verify}. */
final class VerifyCommand {
    private VerifyCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        if (!arguments.has(Option.COVER)) {
            throw new UsageException("verify needs the tests to check: --cover A,B,C");
        }
        Verified result = new Reading(arguments, console).problem().verify(arguments.list(Option.COVER));
        console.print(result, arguments.has(Option.JSON));
        return result.check().isCover() ? Exit.ANSWERED : Exit.BAD_INPUT;
    }
}
