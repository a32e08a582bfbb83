package org.testcover.dsl.ide.server;

import static org.testcover.dsl.ide.server.ServerProcess.at;
import static org.testcover.dsl.ide.server.ServerProcess.text;

import com.google.gson.JsonElement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A document as an editor holds it, kept in step with the server by incremental changes. */
final class RemoteFile {
    final String uri;

    private final ServerProcess server;
    private String content;
    private int version = 1;

    RemoteFile(ServerProcess server, String uri, String content) {
        this.server = server;
        this.uri = uri;
        this.content = content;
        server.tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "tcover", "version", 1, "text", content)));
    }

    /** A random table that is far too large to be proven optimal. */
    static String hardInstance() {
        Random random = new Random(7);
        StringBuilder text = new StringBuilder("instance Hard {\n  items 1..400\n");
        for (int test = 0; test < 200; test++) {
            String members = IntStream.rangeClosed(1, 400)
                    .filter(item -> random.nextInt(4) == 0)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", "));
            text.append("  test t" + test + " = {" + members + "}\n");
        }
        return text + "}\n";
    }

    String content() {
        return content;
    }

    /** The position at which a piece of the text first stands. */
    Map<String, Integer> position(String piece) {
        return position(content.indexOf(piece));
    }

    private Map<String, Integer> position(int offset) {
        String before = content.substring(0, offset);
        int line = (int) before.chars().filter(c -> c == '\n').count();
        return Map.of("line", line, "character", offset - before.lastIndexOf('\n') - 1);
    }

    private int offset(JsonElement position) {
        int start = 0;
        for (int line = at(position, "line").getAsInt(); line > 0; line--) {
            start = content.indexOf('\n', start) + 1;
        }
        return start + at(position, "character").getAsInt();
    }

    String textOf(JsonElement range) {
        return content.substring(offset(at(range, "start")), offset(at(range, "end")));
    }

    void replace(String piece, String replacement) {
        replace(content.indexOf(piece), content.indexOf(piece) + piece.length(), replacement);
    }

    private void replace(int start, int end, String replacement) {
        Map<String, Object> change =
                Map.of("range", Map.of("start", position(start), "end", position(end)), "text", replacement);
        content = content.substring(0, start) + replacement + content.substring(end);
        version += 2;
        server.tell(
                "textDocument/didChange",
                Map.of("textDocument", Map.of("uri", uri, "version", version), "contentChanges", List.of(change)));
    }

    void apply(JsonElement edits) {
        edits.getAsJsonArray().asList().stream()
                .sorted(Comparator.comparingInt(edit -> -offset(at(edit, "range.start"))))
                .toList()
                .forEach(edit ->
                        replace(offset(at(edit, "range.start")), offset(at(edit, "range.end")), text(edit, "newText")));
    }

    void applyChange(JsonElement workspaceEdit) {
        apply(at(workspaceEdit, "changes").getAsJsonObject().get(uri));
    }

    int begin(String feature, Map<String, Object> more) {
        Map<String, Object> params = new HashMap<>(more);
        params.put("textDocument", Map.of("uri", uri));
        return server.begin("textDocument/" + feature, params);
    }

    JsonElement ask(String feature, Map<String, Object> more) {
        return server.result(begin(feature, more));
    }

    JsonElement ask(String feature) {
        return ask(feature, Map.of());
    }

    JsonElement ask(String feature, String piece) {
        return ask(feature, Map.of("position", position(piece)));
    }

    List<String> lenses() {
        return ServerProcess.each(ask("codeLens"), "command.title");
    }

    JsonElement actions(Object range, String... only) {
        return ask(
                "codeAction",
                Map.of(
                        "range",
                        range,
                        "context",
                        only.length == 0
                                ? Map.of("diagnostics", List.of())
                                : Map.of("diagnostics", List.of(), "only", only)));
    }

    int command(String name, Map<String, Object> more) {
        Map<String, Object> argument = new HashMap<>(more);
        argument.put("uri", uri);
        return server.begin(
                "workspace/executeCommand", Map.of("command", "testcover." + name, "arguments", List.of(argument)));
    }

    /** The next diagnostics for the present text. */
    JsonElement diagnostics() {
        return diagnostics(found -> true);
    }

    JsonElement diagnostics(Predicate<JsonElement> fits) {
        Predicate<JsonElement> current = params -> text(params, "uri").equals(uri)
                && text(params, "version").equals(Integer.toString(version))
                && fits.test(at(params, "diagnostics"));
        return at(server.hear("textDocument/publishDiagnostics", current), "diagnostics");
    }
}
