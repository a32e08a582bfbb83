package org.testcover.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.RecognitionException;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.model.SourceFile;

/** A parsed text: its EMF model and the model's places, or else its syntax errors. Linear in the text. */
public final class Syntax {
    /** The most tokens in a file, given the memory. */
    public static final int MAX_TOKENS = 40_000_000;

    private static final int BYTES_PER_TOKEN = 80;
    private static final int MAX_ERRORS = 20;

    private final Tokens tokens;
    private final Places places = new Places();
    private final List<SyntaxError> errors = new ArrayList<>();
    private @Nullable SourceFile model;

    private Syntax(String text) {
        tokens = new Tokens(text, tokenLimit() + 1);
        if (isTooLarge()) {
            return;
        }
        Explainer explainer = new Explainer(text, tokens);
        // A broken string swallows the rest of its line, so whatever the parser made of that would mislead.
        for (int index = 0; index < tokens.size() && errors.size() < MAX_ERRORS; index++) {
            explainer.brokenToken(index).ifPresent(errors::add);
        }
        if (errors.isEmpty()) {
            parse(explainer);
        }
    }

    public static Syntax of(String text) {
        return new Syntax(text);
    }

    /** The most tokens that this Java process has the memory for. */
    public static long tokenLimit() {
        return Math.min(MAX_TOKENS, Runtime.getRuntime().maxMemory() / BYTES_PER_TOKEN);
    }

    /** If so, the text was not parsed: there is no model, and there are no errors. */
    public boolean isTooLarge() {
        return tokens.size() > tokenLimit();
    }

    public Tokens tokens() {
        return tokens;
    }

    /** The model, if the whole text is in the language. Do not change it. */
    public Optional<SourceFile> model() {
        return Optional.ofNullable(model);
    }

    public Places places() {
        return places;
    }

    /** At most one for each statement, and at most twenty. */
    public List<SyntaxError> errors() {
        return List.copyOf(errors);
    }

    /** After an error, each later line that begins with a statement's keyword is parsed on its own. */
    private void parse(Explainer explainer) {
        int next = 0;
        while (errors.isEmpty() ? model == null : next < tokens.size() && errors.size() < MAX_ERRORS) {
            TokenCursor cursor = new TokenCursor(tokens, next);
            ModelParser parser = new ModelParser(tokens, cursor, places);
            try {
                if (errors.isEmpty()) {
                    model = (SourceFile) parser.entryRuleSourceFile();
                } else {
                    parsePart(parser, tokens.text(next));
                }
                next = nextStatement(cursor.index());
            } catch (ModelParser.Stop stop) {
                errors.add(explainer.explain(stop.failure));
                next = nextStatement(Math.max(next + 1, stop.failure.token()));
            } catch (RecognitionException e) {
                throw new IllegalStateException("every generated rule catches this", e);
            }
        }
    }

    private static void parsePart(ModelParser parser, String keyword) throws RecognitionException {
        switch (keyword) {
            case "instance", "graph", "setcover" -> parser.ruleDeclaration();
            case "vertices", "edges" -> parser.ruleGraphPart();
            case "elements", "set" -> parser.ruleSetCoverPart();
            default -> parser.ruleStatement();
        }
    }

    private int nextStatement(int from) {
        int index = from;
        while (index < tokens.size() && !beginsStatement(index)) {
            index++;
        }
        return index;
    }

    private boolean beginsStatement(int index) {
        return tokens.kind(index) == Tokens.Kind.KEYWORD
                && tokens.breaksBefore(index) > 0
                && (tokens.kind(index + 1) != Tokens.Kind.PUNCTUATION || tokens.is(index + 1, "="))
                && Explainer.OPENERS.contains(tokens.text(index));
    }
}
