package org.testcover.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.Spelling;
import org.testcover.formats.text.Words;

/** What followed a command's word. Each getter checks its value, and throws a {@link UsageException} for a wrong one. */
record Arguments(Map<Option, List<String>> options, List<String> operands) {
    private static final BigDecimal CENTURY = BigDecimal.valueOf(3_155_760_000L);

    boolean has(Option option) {
        return options.containsKey(option);
    }

    /** The last operand. */
    String file() {
        return operands.get(operands.size() - 1);
    }

    @Nullable
    String text(Option option) {
        List<String> values = options.get(option);
        return values == null ? null : values.get(0);
    }

    @Nullable
    Integer integer(Option option, int least, int most) {
        Long value = wholeNumber(option, least, most);
        return value == null ? null : value.intValue();
    }

    @Nullable
    Long wholeNumber(Option option, long least, long most) {
        String text = text(option);
        if (text == null) {
            return null;
        }
        long value;
        try {
            value = Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new UsageException(option + " takes a whole number, not " + Words.show(text));
        }
        if (value < least || value > most) {
            String range = value < least ? "at least " + least : "at most " + Words.number(most);
            throw new UsageException(option + " must be " + range + ", not " + value);
        }
        return value;
    }

    Duration seconds(Option option, Duration otherwise) {
        String text = text(option);
        if (text == null) {
            return otherwise;
        }
        if (!text.matches("\\d+\\.?\\d*|\\.\\d+")) {
            throw new UsageException(option + " takes seconds, such as 10 or 0.5, not " + Words.show(text));
        }
        BigDecimal nanos = new BigDecimal(text).min(CENTURY).movePointRight(9);
        return Duration.ofNanos(nanos.setScale(0, RoundingMode.CEILING).longValueExact());
    }

    /** One of the option's choices, or null. */
    @Nullable
    String choice(Option option) {
        String text = text(option);
        return text == null ? null : oneOf(option.toString(), text, option.choices());
    }

    /** The option's choice, or else the one that the extension of the output file names, or else null. */
    @Nullable
    String choiceOrExtension(Option option) {
        String out = text(Option.OUTPUT);
        if (has(option) || out == null) {
            return choice(option);
        }
        String extension = out.substring(out.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return option.choices().contains(extension) ? extension : null;
    }

    static String oneOf(String what, String text, List<String> choices) {
        String plain = text.replace(" ", "").toLowerCase(Locale.ROOT);
        if (!choices.contains(plain)) {
            String message = what + " takes one of " + String.join(", ", choices) + "; not " + Words.show(text);
            throw new UsageException(message, Spelling.didYouMean(text, choices, ""));
        }
        return plain;
    }

    /** The names in a list option. Blanks around a name are dropped; one that holds a comma goes in double quotes. */
    List<String> list(Option option) {
        List<String> names = new ArrayList<>();
        for (String value : options.getOrDefault(option, List.of())) {
            names.addAll(NameList.split(value, option));
        }
        return names;
    }

    /** Refuses any two of the options together. */
    void atMostOneOf(Option... rivals) {
        Option given = null;
        for (Option option : rivals) {
            if (has(option) && given != null) {
                throw new UsageException(given + " and " + option + " cannot be used together");
            }
            given = has(option) ? option : given;
        }
    }

    static Path path(String name) {
        if (name.isEmpty()) {
            throw new UsageException("a file name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageException(Words.show(name) + " is not a file name on this system");
        }
    }
}
