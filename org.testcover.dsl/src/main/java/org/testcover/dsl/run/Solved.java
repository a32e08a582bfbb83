package org.testcover.dsl.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.testcover.formats.output.HtmlReport;
import org.testcover.formats.output.OutputFile;
import org.testcover.formats.render.CoverText;
import org.testcover.formats.render.ResultJson;
import org.testcover.formats.render.SourceSide;
import org.testcover.solver.Solution;
import org.testcover.solver.analysis.Alternatives;
import org.testcover.solver.analysis.Curve;
import org.testcover.solver.analysis.Key;
import org.testcover.solver.analysis.Roles;
import org.testcover.solver.reduce.SourceSolution;

/**
 * The best cover found.
 *
 * @param alternatives there if {@link Extras} asked for them, as are the roles
 * @param source for a reduced instance, what the cover stands for in the source
 */
public record Solved(
        Problem problem,
        Solution solution,
        Optional<Alternatives> alternatives,
        Optional<Roles> roles,
        Optional<SourceSide> source)
        implements Selection {
    /** For a reduced instance: the independent set, set cover or sensors. */
    public Optional<SourceSolution> sourceAnswer() {
        return source.map(SourceSide::solution);
    }

    @Override
    public String headline() {
        String cover = CoverText.verdict(solution);
        return source.isEmpty() ? cover : cover + "; " + CoverText.verdict(source.get());
    }

    @Override
    public String text() {
        return CoverText.of(
                solution, problem.notes(), source.orElse(null), alternatives.orElse(null), roles.orElse(null));
    }

    @Override
    public String json() {
        return ResultJson.of(solution, source.orElse(null), alternatives.orElse(null), roles.orElse(null));
    }

    /** An identification key that uses only the cover's tests. */
    public Key key() {
        return Key.of(problem.instance(), solution.cover(), Problem.FOLLOW_UP);
    }

    @Override
    public boolean isProven() {
        return solution.isOptimal();
    }

    @Override
    public String reportHtml() {
        List<String> notes = new ArrayList<>(problem.notes());
        source.ifPresent(side -> notes.add("In " + side.reduction().sourceTitle() + ": " + CoverText.verdict(side)
                + ": " + String.join(", ", side.solution().names())));
        return HtmlReport.of(solution, alternatives.orElse(null), notes, Problem.FOLLOW_UP);
    }

    @Override
    public void writePanel(OutputFile file) throws IOException {
        problem.writePanel(
                file,
                Curve.of(problem.instance(), solution.cover(), Problem.FOLLOW_UP)
                        .tests());
    }
}
