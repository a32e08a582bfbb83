package org.testcover.dsl.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.testcover.dsl.syntax.LineMap;
import org.testcover.dsl.syntax.Span;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.Diagnostic.Severity;
import org.testcover.formats.text.Spelling;
import org.testcover.formats.text.Words;

/** Collects a file's findings, and keeps their number and their cost within bounds. */
final class Reporter {
    private static final long MAX_NAMES_COMPARED = 5_000_000;

    /** A finding that can still be given its data. */
    static final class Draft {
        private final Severity severity;
        private final String code;
        private final Span span;
        private final String message;
        private String hint;
        private String owner = "";
        private List<Span> related = List.of();
        private List<String> names = List.of();
        private String suggestion = "";

        private Draft(Severity severity, String code, Span span, String message, String hint) {
            this.severity = severity;
            this.code = code;
            this.span = span;
            this.message = message;
            this.hint = hint;
        }

        Draft about(List<String> concerned) {
            names = concerned;
            return this;
        }

        Draft with(List<Span> others) {
            related = others;
            return this;
        }

        Draft suggesting(String replacement) {
            suggestion = replacement;
            return this;
        }
    }

    private static final class Kind {
        private final List<Draft> kept = new ArrayList<>();
        private long count;
    }

    private final String file;
    private final LineMap lines;
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private String owner = "";
    private long errorCount;
    private long namesCompared;

    Reporter(String file, String text) {
        this.file = file;
        this.lines = new LineMap(text);
    }

    /** Later findings belong to this declaration. */
    void enter(String declaration) {
        owner = declaration;
    }

    Draft error(String code, Span span, String message, String hint) {
        return report(Severity.ERROR, code, span, message, hint);
    }

    Draft warning(String code, Span span, String message, String hint) {
        return report(Severity.WARNING, code, span, message, hint);
    }

    Draft report(Severity severity, String code, Span span, String message, String hint) {
        Draft draft = new Draft(severity, code, span, message, hint);
        draft.owner = owner;
        errorCount += severity == Severity.ERROR ? 1 : 0;
        Kind kind = kinds.computeIfAbsent(code + " " + severity, key -> new Kind());
        // One more than is shown, to give the summary its place.
        if (kind.count++ <= Document.MAX_FINDINGS_OF_A_KIND) {
            kind.kept.add(draft);
        }
        return draft;
    }

    /** Turns the hint into "did you mean", if a candidate is near and the search is still affordable. */
    void suggest(Draft draft, String name, Collection<String> candidates) {
        namesCompared += candidates.size();
        if (namesCompared <= MAX_NAMES_COMPARED) {
            Spelling.closest(name, candidates).ifPresent(near -> {
                draft.suggestion = near;
                draft.hint = "did you mean " + Words.show(near) + "?";
            });
        }
    }

    Draft repeated(String noun, String name, Span span, Span first) {
        String message = noun + " " + Words.show(name) + " is declared twice";
        String hint = "the first is on line " + line(first) + "; rename or remove one of them";
        return error(Codes.REPEATED_NAME, span, message, hint)
                .about(List.of(name))
                .with(List.of(first));
    }

    /** The value of a written number, or nothing after an error. */
    OptionalInt wholeNumber(String written, Span span, String what, int least) {
        String digits = written.replaceFirst("^0+(?=\\d)", "");
        long value = digits.matches("\\d{1,10}") ? Long.parseLong(digits) : -1;
        if (value >= least && value <= Integer.MAX_VALUE) {
            return OptionalInt.of((int) value);
        }
        boolean tooLarge = digits.length() >= 10 && digits.matches("\\d+");
        String range = tooLarge ? "at most " + Words.number(Integer.MAX_VALUE) : "a whole number from " + least + " up";
        error(Codes.BAD_NUMBER, span, what + " must be " + range + ", not " + Words.show(written), "");
        return OptionalInt.empty();
    }

    int line(Span span) {
        return lines.line(span.start());
    }

    long errorCount() {
        return errorCount;
    }

    /** In the order of the text. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        int most = Document.MAX_FINDINGS_OF_A_KIND;
        for (Kind kind : kinds.values()) {
            for (Draft draft : kind.kept.subList(0, Math.min(most, kind.kept.size()))) {
                findings.add(finish(draft));
            }
            if (kind.count > most) {
                Draft first = kind.kept.get(most);
                String message = Words.count(kind.count - most, "more " + first.severity) + " of the kind " + first.code
                        + ", from here on";
                Draft summary = new Draft(first.severity, Codes.MORE, first.span, message, "");
                summary.owner = first.owner;
                findings.add(finish(summary));
            }
        }
        findings.sort(Comparator.comparingInt(finding -> finding.span().start()));
        return findings;
    }

    private Finding finish(Draft draft) {
        int column = lines.column(draft.span.start());
        Diagnostic diagnostic =
                new Diagnostic(file, line(draft.span), column, draft.severity, draft.code, draft.message, draft.hint);
        return new Finding(diagnostic, draft.span, draft.owner, draft.related, draft.names, draft.suggestion);
    }
}
