package org.testcover.dsl.run;

import java.io.IOException;
import org.testcover.formats.output.HtmlReport;
import org.testcover.formats.output.OutputFile;
import org.testcover.formats.render.BudgetText;
import org.testcover.formats.render.ResultJson;
import org.testcover.solver.analysis.Budget;

/** The tests that separate the most pairs within a budget. */
public record Budgeted(Problem problem, Budget budget) implements Result {
    @Override
    public String headline() {
        return BudgetText.verdict(problem.instance(), budget);
    }

    @Override
    public String text() {
        return BudgetText.of(problem.instance(), problem.notes(), budget);
    }

    @Override
    public String json() {
        return ResultJson.of(problem.instance(), budget);
    }

    /** A self-contained HTML page. */
    public String reportHtml() {
        return HtmlReport.of(problem.instance(), budget, problem.notes(), Problem.FOLLOW_UP);
    }

    /** Writes the input cut down to the chosen tests, with those that gain most first. */
    public void writePanel(OutputFile file) throws IOException {
        problem.writePanel(file, budget.curve().tests());
    }
}
