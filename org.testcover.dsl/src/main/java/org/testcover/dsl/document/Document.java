package org.testcover.dsl.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.model.SourceFile;
import org.testcover.dsl.syntax.Span;
import org.testcover.dsl.syntax.Syntax;
import org.testcover.dsl.syntax.SyntaxError;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;
import org.testcover.formats.text.Words;

/**
 * A checked {@code .tcover} text: what it defines, and what is wrong with it. Immutable. No text makes it throw.
 *
 * <p>For the sake of editors, a text with errors still has the definitions that could be made of it, so ask
 * {@link #hasErrors()} before solving one.
 */
public final class Document {
    /** The most items, tests, vertices, elements and sets that one file may declare, all together. */
    public static final int MAX_NAMES = 2_000_000;

    /** The most members in one file's sets and lists, with ranges counted in full. */
    public static final int MAX_MEMBERSHIPS = 50_000_000;

    /** The most findings with one code that are listed. One more says how many were left out. */
    public static final int MAX_FINDINGS_OF_A_KIND = 200;

    static final int MAX_NAMES_IN_A_FINDING = 1_000;

    private static final Span START = new Span(0, 0);

    private final String name;
    private final String text;
    private final List<Finding> findings = new ArrayList<>();
    private List<Definition> definitions = List.of();
    private List<Path> files = List.of();

    private Document(String name, @Nullable Path file, String text, List<Diagnostic> ofReading) {
        this.name = name;
        this.text = text;
        ofReading.forEach(said -> findings.add(new Finding(said, START, "", List.of(), List.of(), "")));
        Reporter reporter = new Reporter(name, text);
        try {
            if (!text.isEmpty()) {
                check(file, reporter);
            }
        } catch (OutOfMemoryError e) {
            // The limits are estimates. All that filled the heap was this check's own, and is free again.
            Limits.refuseForMemory(reporter, START);
        }
        findings.addAll(reporter.findings());
    }

    /** Reads a file in any encoding that a table may have. */
    public static Document read(Source source) {
        try {
            Source.Text text = source.readText();
            return new Document(source.name(), source.path().orElse(null), text.content(), text.warnings());
        } catch (InputException e) {
            return new Document(source.name(), null, "", List.of(e.diagnostic()));
        }
    }

    /**
     * Checks text that need not be saved.
     *
     * @param name the file as messages call it; an instance without a wrapper takes it, less folders and extension
     * @param file where the text is or would be, for the paths in it; without it they start at the working folder
     */
    public static Document parse(String name, @Nullable Path file, String text) {
        return new Document(name, file, text, List.of());
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The name that statements outside any declaration go by. */
    public String bareInstanceName() {
        return Source.ofText(name, "").baseName();
    }

    /** In the order of the text. With syntax errors, there are no others. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public List<Diagnostic> diagnostics() {
        return findings.stream().map(Finding::diagnostic).toList();
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(finding -> finding.diagnostic().isError());
    }

    /** The data files that the text names, missing ones included. */
    public List<Path> files() {
        return files;
    }

    /** In the order of the text. Their names differ. */
    public List<Definition> definitions() {
        return definitions;
    }

    public Optional<Definition> definition(String declared) {
        return definitions.stream()
                .filter(found -> found.name().equals(declared))
                .findFirst();
    }

    public List<InstanceDefinition> instances() {
        return all(InstanceDefinition.class);
    }

    public List<GraphDefinition> graphs() {
        return all(GraphDefinition.class);
    }

    public List<SetSystemDefinition> setSystems() {
        return all(SetSystemDefinition.class);
    }

    private <D extends Definition> List<D> all(Class<D> kind) {
        return definitions.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private void check(@Nullable Path file, Reporter reporter) {
        Syntax syntax = Syntax.of(text);
        if (syntax.isTooLarge() && Syntax.tokenLimit() < Syntax.MAX_TOKENS) {
            Limits.refuseForMemory(reporter, START);
        } else if (syntax.isTooLarge()) {
            String message = "the file has more than " + Words.number(Syntax.MAX_TOKENS) + " words and signs";
            reporter.error(Codes.TOO_LARGE, START, message, "keep data of this size in a table");
        } else if (syntax.errors().isEmpty()) {
            define(syntax, file, reporter);
        } else {
            for (SyntaxError error : syntax.errors()) {
                reporter.error(Codes.SYNTAX, error.span(), error.message(), error.hint())
                        .suggesting(error.replacement());
            }
            // A line is broken for as long as it is being typed, and completion needs the rest just then.
            define(Syntax.of(withoutLinesOf(syntax.errors())), file, new Reporter(name, ""));
        }
    }

    private void define(Syntax syntax, @Nullable Path file, Reporter reporter) {
        SourceFile model = syntax.model().orElse(null);
        if (model != null && Limits.admit(model, syntax.places(), reporter)) {
            DataReader data = new DataReader(file, syntax.places(), reporter);
            definitions =
                    List.copyOf(new Declarations(syntax.places(), reporter, data).define(model, bareInstanceName()));
            files = data.files();
        }
    }

    /** The text with spaces for the broken lines, so that all else keeps its offset. */
    private String withoutLinesOf(List<SyntaxError> errors) {
        char[] rest = text.toCharArray();
        for (SyntaxError error : errors) {
            int at = error.span().start();
            while (at > 0 && rest[at - 1] != '\n' && rest[at - 1] != '\r') {
                at--;
            }
            while (at < rest.length && rest[at] != '\n' && rest[at] != '\r') {
                rest[at++] = ' ';
            }
        }
        return new String(rest);
    }
}
