package org.testcover.solver.reduce;

import java.util.List;

/**
 * What a solution of a reduced problem stands for in its source.
 *
 * @param indexes the source's vertices, sets or tests, ascending
 * @param names their names
 */
public record SourceSolution(ReductionKind kind, List<Integer> indexes, List<String> names) {
    public SourceSolution {
        indexes = List.copyOf(indexes);
        names = List.copyOf(names);
    }

    static SourceSolution of(ReductionKind kind, List<Integer> indexes, List<String> allNames) {
        return new SourceSolution(
                kind, indexes, indexes.stream().map(allNames::get).toList());
    }

    public int size() {
        return indexes.size();
    }

    /** Such as "independent set of size 2: a, c". */
    @Override
    public String toString() {
        return kind.solutionName() + " of size " + size() + (names.isEmpty() ? "" : ": " + String.join(", ", names));
    }
}
