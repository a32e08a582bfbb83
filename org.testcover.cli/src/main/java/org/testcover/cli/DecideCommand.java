package org.testcover.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Decided;
import org.testcover.dsl.run.Problem;
import org.testcover.solver.Solver;
import org.testcover.solver.decide.Decision;
import org.testcover.solver.decide.Parameterization;
import org.testcover.solver.decide.Question;

/** {@code tcover decide}. */
final class DecideCommand {
    private static final String EXAMPLE = "for example, `--bound n-k -k 3` asks for at most n - 3 tests";

    private DecideCommand() {}

    static int run(Arguments arguments, Console console) throws IOException {
        Question asked = question(arguments);
        Solver settings = Search.settings(arguments);
        List<Problem> problems = new Reading(arguments, console).problems();
        if (asked == null && problems.stream().allMatch(p -> p.questions().isEmpty())) {
            String subject = arguments.has(Option.INSTANCE) ? problems.get(0).name() : arguments.file();
            throw new UsageException(subject + " asks no question, so --bound and -k are needed", EXAMPLE);
        }
        for (Problem problem : problems) {
            for (Question question : asked == null ? problem.questions() : List.of(asked)) {
                if (console.interrupts.isRequested()) {
                    console.tell("tcover: interrupted before " + problem.name() + ", " + question);
                    return Exit.ANSWERED;
                }
                Decided result;
                try (Search search = Search.start(settings, console)) {
                    result = problem.decide(question, search.solver(), arguments.has(Option.EXPLAIN));
                }
                console.print(result, arguments.has(Option.JSON));
                if (result.decision().answer() == Decision.Answer.UNKNOWN) {
                    Search.explainStop(settings, console);
                }
            }
        }
        return Exit.ANSWERED;
    }

    private static @Nullable Question question(Arguments arguments) {
        String bound = arguments.choice(Option.BOUND);
        Integer k = arguments.integer(Option.K, 0, Integer.MAX_VALUE);
        if (bound != null && k != null) {
            return new Question(Parameterization.ofFlag(bound).orElseThrow(), k);
        }
        if (bound != null || (k != null && !arguments.has(Option.AS))) {
            throw new UsageException("--bound and -k go together", EXAMPLE);
        }
        return null;
    }
}
