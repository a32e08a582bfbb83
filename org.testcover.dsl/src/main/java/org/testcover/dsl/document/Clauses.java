package org.testcover.dsl.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.model.DataFile;
import org.testcover.dsl.model.Option;
import org.testcover.dsl.syntax.Places;
import org.testcover.formats.table.TableOptions;

/** The options after {@code from "path"}. */
final class Clauses {
    static final List<String> OF_TABLE =
            List.of("id", "class", "ignore", "transposed", "missing", "sheet", "format", "encoding", "costs", "strict");
    static final List<String> OF_GRAPH = List.of("format", "encoding", "complement");
    static final List<String> OF_SET_SYSTEM = List.of("format", "encoding");

    private final Map<String, Option> byKey = new HashMap<>();
    private final Map<String, List<String>> values = new HashMap<>();

    /** Reports, and leaves out, what is repeated or is not among the fitting keys. */
    Clauses(DataFile data, List<String> fitting, Places places, Reporter reporter) {
        for (Option option : data.getOptions()) {
            String key = option.getKey();
            boolean isList = key.equals("ignore") || key.equals("missing");
            if (!fitting.contains(key)) {
                String hint = "the options here are " + String.join(", ", fitting);
                reporter.error(
                        Codes.BAD_OPTION, places.of(option), "`" + key + "` does not apply to this kind of file", hint);
            } else if (byKey.putIfAbsent(key, option) != null && !isList) {
                reporter.error(
                        Codes.BAD_OPTION, places.of(option), "`" + key + "` is given twice", "remove one of them");
            } else {
                values.computeIfAbsent(key, first -> new ArrayList<>()).addAll(option.getValues());
            }
        }
    }

    @Nullable
    Option option(String key) {
        return byKey.get(key);
    }

    boolean has(String key) {
        return byKey.containsKey(key);
    }

    @Nullable
    String value(String key) {
        List<String> all = values.getOrDefault(key, List.of());
        return all.isEmpty() ? null : all.get(0);
    }

    TableOptions tableOptions() {
        return new TableOptions(
                value("id"),
                has("id") && value("id") == null,
                value("class"),
                values.getOrDefault("ignore", List.of()),
                has("transposed"),
                values.getOrDefault("missing", List.of()),
                value("sheet"),
                value("format"),
                value("encoding"));
    }
}
