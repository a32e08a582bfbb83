package org.testcover.dsl.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;

/**
 * A reduction, written out.
 *
 * @param fileName a name for the file, without a folder
 */
public record Generated(String fileName, String text) {
    /**
     * Writes the file into the folder and returns its path.
     *
     * @throws IOException with a message for the user, also if that would replace one of the inputs or a file that the
     *     generator did not write
     */
    public Path writeInto(Path folder, Collection<Path> inputs) throws IOException {
        throw new UnsupportedOperationException();
    }
}
