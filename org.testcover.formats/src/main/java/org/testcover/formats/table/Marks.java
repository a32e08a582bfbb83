package org.testcover.formats.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The cells that mean unknown: the format's own marks and the user's. */
final class Marks {
    static final List<String> USUAL = List.of("", "?", "NA", "N/A", "n/a", "#N/A");

    private static final Set<String> LOOKALIKES = Set.of(
            "-1", "-9", "-99", "-999", "-9999", "na", "n/a", "n.a.", "nan", "null", "<na>", "\\n", ".", "-", "--",
            "---", "./.", ".|.", "??", "nn", "n.d.", "nd", "missing", "unknown", "nocall", "#value!", "#div/0!",
            "#ref!", "#name?", "#num!", "#null!", "#nv", "\u2013", "\u2014");

    private final Set<String> texts = new HashSet<>();
    private final Set<BigDecimal> numbers = new HashSet<>();
    private final boolean dropsOwn;

    Marks(Reading reading) {
        List<String> asked = reading.options.missing();
        dropsOwn = asked.contains(TableOptions.NONE);
        if (!dropsOwn) {
            texts.addAll(reading.unknownMarks);
        }
        for (String mark : asked) {
            BigDecimal number = Numbers.parse(Texts.tidy(mark));
            if (number != null) {
                numbers.add(number);
            }
            if (!mark.equals(TableOptions.NONE)) {
                texts.add(Texts.tidy(reading.upperCase ? mark.toUpperCase(Locale.ROOT) : mark));
            }
        }
    }

    /** Whether the user has said that no cell is unknown by default. */
    boolean dropsOwn() {
        return dropsOwn;
    }

    boolean isUnknown(String cell) {
        return texts.contains(cell)
                || (!numbers.isEmpty() && numbers.contains(Numbers.parse(cell, Numbers.Decimals.EITHER)));
    }

    /** Whether some people write this for unknown. */
    static boolean isLookalike(String cell) {
        return cell.length() < 9 && (LOOKALIKES.contains(cell.toLowerCase(Locale.ROOT)) || USUAL.contains(cell));
    }
}
