package org.testcover.dsl.ide.features;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One state of a {@code .tcover} text, and every editor feature on it. Immutable and safe to share. */
public final class Snapshot {
    private final @Nullable Path file;
    private final String text;

    private Snapshot(@Nullable Path file, String text) {
        this.file = file;
        this.text = text;
    }

    public static Snapshot of(@Nullable Path file, String text) {
        return new Snapshot(file, text);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public String text() {
        return text;
    }

    public List<Finding> findings() {
        return List.of();
    }

    public List<Path> dataFiles() {
        return List.of();
    }

    public List<Highlight> highlights() {
        return List.of();
    }

    public List<Proposal> proposals(int offset) {
        return List.of();
    }

    public Optional<Hover> hover(int offset) {
        return Optional.empty();
    }

    public Optional<Link> definition(int offset) {
        return Optional.empty();
    }

    public List<Occurrence> occurrences(int offset) {
        return List.of();
    }

    public Span renameSpan(int offset) throws RenameException {
        throw new RenameException("There is no name here.");
    }

    public List<Edit> rename(int offset, String newName) throws RenameException {
        throw new RenameException("There is no name here.");
    }

    public List<OutlineEntry> outline() {
        return List.of();
    }

    public List<Fold> folds() {
        return List.of();
    }

    public Optional<Edit> format() {
        return Optional.empty();
    }

    public List<Action> actions(Span selection) {
        return List.of();
    }

    public List<Lens> lenses() {
        return List.of();
    }

    public Optional<OutlineEntry> declarationAt(int offset) {
        return Optional.empty();
    }

    public Optional<Span> locate(String declaration, Kind kind, String name) {
        return Optional.empty();
    }
}
