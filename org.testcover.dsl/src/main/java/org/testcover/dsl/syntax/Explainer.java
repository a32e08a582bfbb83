package org.testcover.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.testcover.dsl.syntax.ModelParser.Failure;
import org.testcover.dsl.syntax.Tokens.Kind;
import org.testcover.formats.text.Spelling;
import org.testcover.formats.text.Words;

/** Says in the user's words why a token does not fit, knowing the common slips. */
final class Explainer {
    private static final List<String> GRAPH_PARTS = List.of("vertices", "edges");
    private static final List<String> SET_PARTS = List.of("elements", "set");
    private static final List<String> OPTIONS =
            List.of("id class ignore transposed missing sheet format encoding costs strict complement".split(" "));
    private static final List<String> FUNCTIONS =
            List.of("independentSet", "setCover", "identifyingCode", "metricDimension", "pairs");
    private static final List<String> TOP_LEVEL = joined(Names.DECLARATIONS, Names.STATEMENTS);
    private static final String OTHER_QUOTES = "'`\u2018\u2019\u201c\u201d\u201e\u00ab\u00bb";
    private static final String DASHES = "\u2013\u2014\u2212";

    /** Every word that begins a declaration or a statement. */
    static final List<String> OPENERS = joined(TOP_LEVEL, joined(GRAPH_PARTS, SET_PARTS));

    private final String text;
    private final Tokens tokens;

    Explainer(String text, Tokens tokens) {
        this.text = text;
        this.tokens = tokens;
    }

    /** The fault of a string or a comment that is wrong in itself. */
    Optional<SyntaxError> brokenToken(int index) {
        int start = tokens.start(index);
        if (tokens.kind(index) == Kind.INVALID && text.startsWith("/*", start)) {
            return Optional.of(error(new Span(start, start + 2), "this comment is never closed", "end it with */"));
        }
        int fault = text.charAt(start) == '"' ? Names.fault(tokens.text(index)) : -1;
        if (fault < 0) {
            return Optional.empty();
        } else if (start + fault == tokens.end(index)) {
            return Optional.of(error(tokens.span(index), "this string is never closed", "end it with \" on its line"));
        }
        return Optional.of(error(
                new Span(start + fault, start + fault + 1),
                "this backslash escapes nothing",
                "write \\\\ for a backslash, or / in a path; the other escapes are \\\", \\n, \\r, \\t and \\uXXXX"));
    }

    SyntaxError explain(Failure failure) {
        int at = failure.token();
        int before = tokens.before(at);
        if (at == tokens.size()) {
            return endsEarly(failure, before);
        }
        return brokenNumber(failure, at, before)
                .or(() -> unquotedName(failure, at, before))
                .or(() -> strayCharacter(at))
                .or(() -> strayComma(at, before))
                .or(() -> misspeltKeyword(failure, at, before))
                .orElseGet(() -> unexpected(failure, at, before));
    }

    private SyntaxError endsEarly(Failure failure, int last) {
        int brace = openBrace(tokens.size());
        return failure.expected().equals("}") && brace >= 0
                ? neverClosed(brace)
                : error(tokens.span(last), "the file ends too early, after " + shown(last), form(failure));
    }

    /** Such as {@code 1e3}, {@code 1,5} or {@code 5$}. */
    private Optional<SyntaxError> brokenNumber(Failure failure, int at, int before) {
        if (!isBetweenStatements(failure) || !touches(at) || tokens.kind(before) != Kind.DIGITS) {
            return Optional.empty();
        }
        int first = preceding(before).equals(".") ? Math.max(0, before - 2) : before;
        int last = tokens.is(at, ",") && touches(at + 1) && tokens.kind(at + 1) == Kind.DIGITS ? at + 1 : at;
        Span span = new Span(tokens.start(first), tokens.end(last));
        return List.of("cost", "redundancy", "decide").contains(preceding(first)) && isWord(last)
                ? Optional.of(
                        error(span, Words.show(span.in(text)) + " is no number", "a number is written like 2 or 0.75"))
                : Optional.empty();
    }

    /** Such as {@code IL-6}, {@code 3rd}, {@code chr1:100} or a path. */
    private Optional<SyntaxError> unquotedName(Failure failure, int at, int before) {
        boolean path = failure.expected().equals("RULE_STRING");
        boolean edge = tokens.is(at, "-") && failure.rules().contains("Edges");
        boolean number =
                failure.rules().contains("Decide") || innermost(failure).equals("Number");
        if (edge || number || !isNamePart(at) || !(path || (touches(at) && isNamePart(before)))) {
            return Optional.empty();
        }
        int first = at;
        while (!path && touches(first) && isNamePart(first - 1)) {
            first--;
        }
        int last = at;
        while (touches(last + 1) && isNamePart(last + 1)) {
            last++;
        }
        Span span = new Span(tokens.start(first), tokens.end(last));
        boolean whole = (path || isWord(first)) && (isWord(last) || "+-*%".contains(tokens.text(last)));
        if (!whole || span.end() - span.start() > 200) {
            return Optional.empty();
        }
        String quoted = Names.quote(span.in(text));
        String message = (path ? "the path " : "the name ") + quoted + " needs quotes";
        return Optional.of(new SyntaxError(span, message, "write " + quoted, quoted));
    }

    private Optional<SyntaxError> strayCharacter(int at) {
        if (tokens.kind(at) != Kind.INVALID) {
            return Optional.empty();
        }
        char c = text.charAt(tokens.start(at));
        String hint = "";
        if (OTHER_QUOTES.indexOf(c) >= 0) {
            hint = "names are quoted with straight double quotes, as in \"hay fever\"";
        } else if (DASHES.indexOf(c) >= 0) {
            hint = "type a plain hyphen: - for minus, -- for an edge";
        } else if (c == '#' || c == '%') {
            hint = "a comment begins with //";
        } else if (c == ';') {
            hint = "a statement needs no sign at its end, and a list is separated by commas";
        } else if (c == '[' || c == ']') {
            hint = "a set is written in braces, as in {a, b}";
        } else if (c > '~' || c < ' ') {
            hint = "remove it, or put the name that holds it in quotes";
        }
        return hint.isEmpty() ? Optional.empty() : Optional.of(error(tokens.span(at), "unexpected " + shown(at), hint));
    }

    /** A list that ends in a comma takes the next statement's keyword for a name. */
    private Optional<SyntaxError> strayComma(int at, int before) {
        if (before < 0 || tokens.breaksBefore(before) == 0 || !OPENERS.contains(tokens.text(before)) || !isWord(at)) {
            return Optional.empty();
        }
        int end = tokens.before(before);
        if (end < 0 || tokens.is(end, "}")) {
            return Optional.empty();
        } else if (tokens.is(end, "{") || (tokens.is(end, ",") && isSetBrace(openBrace(end)))) {
            return isSetBrace(openBrace(before)) ? Optional.of(neverClosed(openBrace(before))) : Optional.empty();
        }
        String hint = tokens.is(end, ",") ? "remove the comma, or add the name" : "finish this statement";
        return tokens.kind(end) == Kind.PUNCTUATION || OPENERS.contains(tokens.text(end))
                ? Optional.of(error(tokens.span(end), "a name is missing after " + shown(end), hint))
                : Optional.empty();
    }

    private Optional<SyntaxError> misspeltKeyword(Failure failure, int at, int before) {
        if (tokens.kind(at) != Kind.IDENTIFIER && tokens.kind(at) != Kind.KEYWORD) {
            return Optional.empty();
        }
        List<String> fitting;
        if (innermost(failure).equals("Function") || (tokens.is(before, "=") && isInDeclaration(failure))) {
            fitting = FUNCTIONS;
        } else if (isBetweenStatements(failure)) {
            fitting = tokens.breaksBefore(at) > 0 || before < 0 || tokens.is(before, "{")
                    ? openers(failure)
                    : joined(joined(List.of("cost", "unknown"), OPTIONS), openers(failure));
        } else {
            fitting = List.of(failure.expected(), "from");
        }
        if (fitting.contains(tokens.text(at)) || tokens.is(at + 1, ",")) {
            return Optional.empty();
        }
        return Spelling.closest(tokens.text(at), fitting)
                .map(word -> new SyntaxError(
                        tokens.span(at), "unexpected " + shown(at), "did you mean `" + word + "`?", word));
    }

    private SyntaxError unexpected(Failure failure, int at, int before) {
        boolean sameLine = before >= 0 && tokens.breaksBefore(at) == 0;
        boolean opener = OPENERS.contains(tokens.text(at));
        boolean inSet =
                failure.rules().contains("MemberSet") && failure.expected().equals("}");
        boolean nextDeclaration = failure.expected().equals("}") && Names.DECLARATIONS.contains(tokens.text(at));
        if (((inSet && opener && !sameLine) || nextDeclaration) && openBrace(at) >= 0) {
            return neverClosed(openBrace(at));
        } else if (tokens.is(at, ",") && (tokens.is(before, ",") || tokens.is(before, "{"))) {
            return error(tokens.span(at), "a name is missing before this comma", "remove the comma, or add the name");
        } else if (isWord(at) && before >= 0 && isWord(before) && (inSet || (sameLine && isAfterList(failure, at)))) {
            return error(
                    tokens.span(at),
                    "a comma is missing before " + shown(at),
                    "separate names by commas, and quote a name that holds a space");
        } else if (isBetweenStatements(failure)) {
            String hint = tokens.is(at, "}")
                    ? "it closes nothing; remove it"
                    : "a statement here begins with " + String.join(", ", openers(failure));
            return error(tokens.span(at), "unexpected " + shown(at), hint);
        }
        String wanted = wanted(failure);
        String message = wanted.isEmpty() ? "unexpected " + shown(at) : "expected " + wanted + ", not " + shown(at);
        return !sameLine && (opener || tokens.is(at, "}")) && before >= 0
                ? error(tokens.span(before), "the statement ends too early, after " + shown(before), form(failure))
                : error(tokens.span(at), message, form(failure));
    }

    private static String wanted(Failure failure) {
        return switch (innermost(failure)) {
            case "Name" -> "a name";
            case "Number" -> "a number";
            case "Function" -> "a reduction";
            default ->
                switch (failure.expected()) {
                    case "" -> "";
                    case "RULE_STRING" -> "a path in quotes";
                    default -> "`" + failure.expected() + "`";
                };
        };
    }

    /** How the statement that broke is written. */
    private static String form(Failure failure) {
        for (String rule : failure.rules()) {
            String form =
                    switch (rule) {
                        case "Items" -> "`items a, b, c` or `items 1..8`";
                        case "TestDecl" -> "`test t = {a, b}` or `test t = red {a} | blue {b} unknown {c} cost 2`";
                        case "GroupDecl" -> "`group g = {a, b}`";
                        case "Require" -> "`require t, u`";
                        case "Forbid" -> "`forbid t, u`";
                        case "Redundancy" -> "`redundancy 2`";
                        case "AllowInseparable" -> "`allow inseparable`";
                        case "Decide" -> "`decide 3`, `decide m - 2`, `decide n - 5` or `decide log n + 1`";
                        case "Vertices" -> "`vertices a, b, c`";
                        case "Edges" -> "`edges a -- b, b -- c`";
                        case "Elements" -> "`elements a, b, c`";
                        case "SetDecl" -> "`set s = {a, b}`";
                        case "DataFile" -> "`from \"file\"`, then options such as `id name` or `missing \"-1\"`";
                        case "Call" ->
                            "`reduction(Source)` or `reduction(Source, 2)`, with one of "
                                    + String.join(", ", FUNCTIONS);
                        case "InstanceDecl" ->
                            "`instance X { ... }`, `instance X from \"file\"` or `instance X = independentSet(G)`";
                        case "GraphDecl" -> "`graph G { ... }` or `graph G from \"file\"`";
                        case "SetCoverDecl" ->
                            "`setcover S { ... }`, `setcover S from \"file\"` or `setcover S = pairs(X)`";
                        default -> "";
                    };
            if (!form.isEmpty()) {
                return "write it like " + form;
            }
        }
        return "";
    }

    private static String innermost(Failure failure) {
        return failure.rules().isEmpty() ? "" : failure.rules().get(0);
    }

    private static boolean isInDeclaration(Failure failure) {
        return List.of("InstanceDecl", "GraphDecl", "SetCoverDecl").contains(innermost(failure));
    }

    private static boolean isBetweenStatements(Failure failure) {
        return failure.rules().isEmpty()
                || (isInDeclaration(failure) && failure.expected().equals("}"));
    }

    /** Whether the statement that has just ended before this token is a list of names. */
    private boolean isAfterList(Failure failure, int at) {
        String word = preceding(tokens.before(at));
        return isBetweenStatements(failure)
                && List.of(",", "..", "--", "items", "require", "forbid", "vertices", "elements")
                        .contains(word);
    }

    private static List<String> openers(Failure failure) {
        return switch (innermost(failure)) {
            case "InstanceDecl" -> Names.STATEMENTS;
            case "GraphDecl" -> GRAPH_PARTS;
            case "SetCoverDecl" -> SET_PARTS;
            default -> TOP_LEVEL;
        };
    }

    private SyntaxError neverClosed(int brace) {
        return error(tokens.span(brace), "this brace is never closed", "add the `}` that ends it");
    }

    /** The innermost brace that is open at a token, or -1. */
    private int openBrace(int at) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < at; index++) {
            if (tokens.is(index, "{")) {
                open.push(index);
            } else if (tokens.is(index, "}")) {
                open.poll();
            }
        }
        return open.isEmpty() ? -1 : open.element();
    }

    private boolean isSetBrace(int brace) {
        return brace > 0
                && (List.of("=", "|", "unknown").contains(preceding(brace))
                        || List.of("=", "|").contains(preceding(tokens.before(brace))));
    }

    private String preceding(int index) {
        return tokens.before(index) < 0 ? "" : tokens.text(tokens.before(index));
    }

    private boolean isWord(int index) {
        Kind kind = tokens.kind(index);
        return kind == Kind.IDENTIFIER || kind == Kind.KEYWORD || kind == Kind.DIGITS || kind == Kind.STRING;
    }

    /** Whether there is such a token, with no space before it. */
    private boolean touches(int index) {
        return index > 0 && index < tokens.size() && tokens.end(index - 1) == tokens.start(index);
    }

    private boolean isNamePart(int index) {
        return (isWord(index) && tokens.kind(index) != Kind.STRING) || "-+.:/*%@&'".contains(tokens.text(index));
    }

    private String shown(int index) {
        String written = tokens.text(index);
        if (tokens.kind(index) == Kind.INVALID && (written.charAt(0) > '~' || written.charAt(0) < ' ')) {
            String code = HexFormat.of().toHexDigits(written.charAt(0)).toUpperCase(Locale.ROOT);
            return "character U+" + code + " (" + Words.show(written) + ")";
        }
        return tokens.kind(index) == Kind.STRING || written.length() > 60
                ? Words.show(Names.read(written))
                : "`" + written + "`";
    }

    private static SyntaxError error(Span span, String message, String hint) {
        return new SyntaxError(span, message, hint, "");
    }

    private static List<String> joined(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }
}
