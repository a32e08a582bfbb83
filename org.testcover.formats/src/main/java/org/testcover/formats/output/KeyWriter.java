package org.testcover.formats.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.testcover.formats.text.Words;
import org.testcover.solver.analysis.Key;

/** The words and the three notations of a key. */
record KeyWriter(Key key) {
    private static final int NAMES_SHOWN = 12;
    private static final int WIDEST_ALIGNED = 30;

    String summary() {
        String size = key.steps().isEmpty()
                ? "no steps"
                : Words.count(key.steps().size(), "step") + " on "
                        + Words.count(key.tests().size(), "test") + "; an answer takes at most "
                        + Words.count(key.longest(), "step");
        return size + (key.isComplete() ? "" : "; cut short");
    }

    /** What a reader must know to use the key; empty if nothing. */
    String advice() {
        return key.tests().stream()
                        .anyMatch(test -> key.instance().outcomes(test).unknownCount() > 0)
                ? "An item whose outcome is unknown is found by any branch. If a test gives no result, follow them all."
                : "";
    }

    String test(Key.Step step) {
        return key.instance().tests().get(step.test());
    }

    String outcomes(Key.Step step, Key.Branch branch) {
        return String.join(", ", key.labels(step, branch));
    }

    /** All names of a finished result, since they are its answer; a few of one that was cut short. */
    String names(Key.Result result) {
        List<String> names = key.names(result);
        return names.isEmpty() ? "no items" : String.join(" or ", result.finished() ? names : some(names));
    }

    String remark(Key.Result result) {
        return !result.finished() ? "cut short" : key.names(result).size() > 1 ? "not told apart" : "";
    }

    private static List<String> some(List<String> names) {
        List<String> shown = new ArrayList<>(names.subList(0, Math.min(NAMES_SHOWN, names.size())));
        if (names.size() > NAMES_SHOWN) {
            shown.add(Words.count(names.size() - NAMES_SHOWN, "other"));
        }
        return shown;
    }

    String text() {
        StringBuilder out =
                new StringBuilder("Key to " + Escape.line(key.instance().name()) + ": " + summary() + "\n");
        out.append(advice().isEmpty() ? "" : advice() + "\n").append('\n');
        if (key.steps().isEmpty()) {
            out.append(text(key.start())).append('\n');
        }
        int digits = Integer.toString(key.steps().size()).length();
        for (int i = 0; i < key.steps().size(); i++) {
            Key.Step step = key.steps().get(i);
            String number = Integer.toString(i + 1);
            out.append(" ".repeat(digits - number.length())).append(number).append(". ");
            out.append(Escape.line(test(step))).append('\n');
            List<String> outcomes = step.branches().stream()
                    .map(branch -> Escape.line(outcomes(step, branch)))
                    .toList();
            int width = outcomes.stream()
                    .mapToInt(String::length)
                    .filter(w -> w <= WIDEST_ALIGNED)
                    .max()
                    .orElse(0);
            for (int b = 0; b < outcomes.size(); b++) {
                out.append(" ".repeat(digits + 4)).append(outcomes.get(b));
                out.append(" ".repeat(Math.max(0, width - outcomes.get(b).length())));
                out.append(" -> ").append(text(step.branches().get(b).target())).append('\n');
            }
        }
        return out.toString();
    }

    private String text(Key.Target target) {
        if (target instanceof Key.Result result) {
            return Escape.line(names(result)) + (remark(result).isEmpty() ? "" : " (" + remark(result) + ")");
        }
        return "go to " + number(target);
    }

    /** The step that a target other than a result leads to, counted from 1. */
    static int number(Key.Target target) {
        return ((Key.Next) target).step() + 1;
    }

    String json() {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.beginObject().name("instance").value(key.instance().name());
            json.name("complete").value(key.isComplete()).name("longest").value(key.longest());
            strings(
                    json,
                    "tests",
                    key.tests().stream().map(key.instance().tests()::get).toList());
            json(json.name("start").beginObject(), key.start());
            json.name("steps").beginArray();
            for (int i = 0; i < key.steps().size(); i++) {
                Key.Step step = key.steps().get(i);
                json.beginObject().name("step").value(i + 1L).name("test").value(test(step));
                json.name("branches").beginArray();
                for (Key.Branch branch : step.branches()) {
                    strings(json.beginObject(), "outcomes", key.labels(step, branch));
                    json(json, branch.target());
                }
                json.endArray().endObject();
            }
            json.endArray().endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** Adds the target to the open object, and closes it. */
    private void json(JsonWriter json, Key.Target target) throws IOException {
        if (target instanceof Key.Result result) {
            strings(json, "result", key.names(result));
            strings(
                    json,
                    "items",
                    result.items().stream().map(key.instance().items()::get).toList());
            json.name("finished").value(result.finished());
        } else {
            json.name("next").value(number(target));
        }
        json.endObject();
    }

    private static void strings(JsonWriter json, String name, List<String> values) throws IOException {
        json.name(name).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }

    String dot() {
        StringBuilder out = new StringBuilder("digraph key {\n");
        out.append("  graph [rankdir=LR, labelloc=t, label=\"Key to ")
                .append(Escape.dot(key.instance().name()));
        out.append("\"];\n  node [shape=box];\n");
        if (key.start() instanceof Key.Result result) {
            dotResult(out, "result", result);
        }
        for (int i = 1; i <= key.steps().size(); i++) {
            Key.Step step = key.steps().get(i - 1);
            out.append("  step" + i + " [label=\"" + i + ". " + Escape.dot(test(step)) + "\"];\n");
            for (int b = 1; b <= step.branches().size(); b++) {
                Key.Branch branch = step.branches().get(b - 1);
                String to = branch.target() instanceof Key.Result result
                        ? dotResult(out, "result" + i + "_" + b, result)
                        : "step" + number(branch.target());
                out.append("  step" + i + " -> " + to + " [label=\"" + dotLines(key.labels(step, branch)) + "\"];\n");
            }
        }
        return out.append("}\n").toString();
    }

    private String dotResult(StringBuilder out, String id, Key.Result result) {
        String remark = remark(result).isEmpty() ? "" : "\\n(" + remark(result) + ")";
        out.append(
                "  " + id + " [style=\"rounded,filled\", label=\"" + dotLines(key.names(result)) + remark + "\"];\n");
        return id;
    }

    private static String dotLines(List<String> names) {
        return some(names).stream().map(Escape::dot).collect(Collectors.joining("\\n"));
    }
}
