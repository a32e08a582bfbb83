package org.testcover.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that leaves no doubt, as {@link Syntax} would. Setting up picocli takes longer than starting
 * Java, so it is kept for help, mistakes and rare spellings.
 */
final class PlainSyntax {
    private PlainSyntax() {}

    /** Returns null for a line that is picocli's to read. */
    static @Nullable Arguments parse(Command command, List<String> words) {
        List<Option> known = command.options();
        Map<Option, List<String>> options = new HashMap<>();
        List<String> operands = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (!word.startsWith("-") || word.equals("-")) {
                operands.add(word);
                continue;
            }
            int equals = word.indexOf('=');
            Option option = find(known, equals < 0 ? word : word.substring(0, equals));
            if (option == null || options.containsKey(option) || (equals >= 0 && !option.takesValue())) {
                return null;
            }
            if (!option.takesValue()) {
                options.put(option, List.of());
                continue;
            }
            String value = equals >= 0 ? word.substring(equals + 1) : ++i < words.size() ? words.get(i) : "";
            if (value.isEmpty()
                    || (value.length() > 1 && value.charAt(0) == '-' && !Character.isDigit(value.charAt(1)))) {
                return null;
            }
            options.put(option, List.of(value));
        }
        return new Arguments(options, operands);
    }

    private static @Nullable Option find(List<Option> options, String name) {
        for (Option option : options) {
            if (option.flag.equals(name) || option.letter.equals(name)) {
                return option;
            }
        }
        return null;
    }
}
