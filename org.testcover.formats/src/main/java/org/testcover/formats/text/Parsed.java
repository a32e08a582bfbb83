package org.testcover.formats.text;

import java.util.List;

/**
 * What a file holds, and what to tell the user about it.
 *
 * @param notes how the file was read, one short line each
 * @param warnings where the reading may not be what was meant
 */
public record Parsed<T>(T value, List<String> notes, List<Diagnostic> warnings) {
    public Parsed {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
