package org.testcover.solver.decide;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.testcover.solver.Instance;

/**
 * The answer to a question, with its evidence.
 *
 * @param cover for a yes, a verified cover within the bound, as ascending test indexes; otherwise empty
 * @param method a few words on what settled the question
 * @param reason a clause on why the answer holds, or on what was known when the search stopped
 * @param kernel for n - k, what was left to search: nothing if no search was needed, and the whole instance if it is
 *     not plain
 * @param steps how the answer was reached; long lists in them are cut short
 */
public record Decision(
        Instance instance,
        Question question,
        Answer answer,
        List<Integer> cover,
        String method,
        String reason,
        Optional<KernelSize> kernel,
        List<Step> steps,
        Duration elapsed) {

    /** Unknown means that the time limit or a cancel came first. */
    public enum Answer {
        YES,
        NO,
        UNKNOWN;

        /** {@code yes}, {@code no} or {@code unknown}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How many items and tests a kernel has. */
    public record KernelSize(int items, int tests) {}

    /** One step of an explanation. Leading blanks in its lines show nesting. */
    public record Step(String title, List<String> lines) {
        public Step {
            lines = List.copyOf(lines);
        }
    }

    public Decision {
        cover = List.copyOf(cover);
        steps = List.copyOf(steps);
    }

    /** The most tests that the question allows. */
    public long bound() {
        return question.bound(instance);
    }

    /** The question's complexity in the plain case, such as {@code FPT}. */
    public String complexity() {
        return question.parameterization().complexity();
    }

    /** The names of the cover's tests. */
    public List<String> tests() {
        return cover.stream().map(instance.tests()::get).toList();
    }
}
