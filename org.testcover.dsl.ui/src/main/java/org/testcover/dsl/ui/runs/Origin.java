package org.testcover.dsl.ui.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Input;
import org.testcover.dsl.run.Problem;
import org.testcover.dsl.ui.Locations;
import org.testcover.dsl.ui.Stamps;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;

/** A file as it was read for some work, with what it takes to tell later whether that work is stale. */
public final class Origin {
    private final Path file;
    private final @Nullable String text;
    private final Input input;
    private final Stamps stamps;

    private Origin(Path file, @Nullable String text) {
        this.file = file;
        this.text = text;
        if (text == null) {
            input = Input.read(file);
        } else if (Locations.isSource(file.toString())) {
            input = Input.ofText(file, text);
        } else {
            input = Input.read(Source.ofText(file.toString(), text), TableOptions.DEFAULTS);
        }
        stamps = Stamps.of(files().stream()
                .filter(read -> text == null || !read.equals(file))
                .toList());
    }

    /** Reads what an editor holds in preference to what is on disk. Not for the UI thread. */
    public static Origin read(Path file) {
        boolean asText = Locations.isSource(file.toString()) || isUnsaved(file);
        return new Origin(file, asText ? currentText(file).orElse(null) : null);
    }

    /** An editor's text, or else the file's; empty if the file cannot be read. */
    public static Optional<String> currentText(Path file) {
        try {
            return Optional.of(Locations.buffer(file)
                    .map(buffer -> buffer.getDocument().get())
                    .orElseGet(() -> Source.of(file).readText().content()));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    public static boolean isUnsaved(Path file) {
        return Locations.buffer(file).filter(ITextFileBuffer::isDirty).isPresent();
    }

    public Path file() {
        return file;
    }

    public Input input() {
        return input;
    }

    /**
     * The named instance, or else all; never none. A set system stands for its reduction.
     *
     * @throws InputException if the file has errors or nothing to solve
     */
    public List<Problem> problems(@Nullable String instance) {
        if (instance == null && !input.problems().isEmpty()) {
            return input.problems();
        }
        if (instance == null && !input.setSystems().isEmpty()) {
            return input.setSystems().stream()
                    .map(sets -> input.problem(sets.name()))
                    .toList();
        }
        if (instance == null && !input.graphs().isEmpty()) {
            throw refusal("a graph is not an instance", "choose Generate Reduction to make one from it");
        }
        return List.of(input.problem(instance));
    }

    public InputException refusal(String message, String hint) {
        return new InputException(Diagnostic.error(file.toString(), 0, 0, "not-run", message, hint));
    }

    /** The files that no output may replace. */
    public List<Path> files() {
        return Stream.concat(Stream.of(file), input.files().stream()).distinct().toList();
    }

    /** Compares the text itself, so that saving changes nothing and undoing an edit makes the work current again. */
    boolean isCurrent() {
        return stamps.areCurrent()
                && (text == null ? !isUnsaved(file) : currentText(file).equals(Optional.of(text)));
    }
}
