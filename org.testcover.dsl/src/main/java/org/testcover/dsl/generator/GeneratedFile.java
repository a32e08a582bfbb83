package org.testcover.dsl.generator;

/**
 * A file that the generator proposes.
 *
 * @param name a name without folders that any file system accepts
 */
public record GeneratedFile(String name, String text) {
    /** Whether the text is just as the generator wrote it, so that replacing it loses nothing. */
    public static boolean isGenerated(String text) {
        return Stamp.isOn(text);
    }
}
