package org.testcover.cli;

import java.io.IOException;

final class FormatCommand {
    static int run(Arguments arguments, Console console) throws IOException {
        throw new UnsupportedOperationException();
    }
}
