package org.testcover.dsl.run;

import java.util.Optional;
import org.testcover.solver.decide.Parameterization;
import org.testcover.solver.decide.Question;

/** Reads a question that a user types into a dialog. */
public final class Questions {
    private Questions() {}

    /** What may follow {@code decide}: {@code 3}, {@code m - 2}, {@code n - 5} or {@code log n + 1}. */
    public static Optional<Question> parse(String text) {
        String bare = text.replaceAll("\\s", "").replaceFirst("^decide", "");
        String prefix = bare.replaceFirst("[0-9]{1,9}$", "");
        return prefix.equals(bare)
                ? Optional.empty()
                : Parameterization.ofFlag(prefix + "k")
                        .map(kind -> new Question(kind, Integer.parseInt(bare.substring(prefix.length()))));
    }
}
