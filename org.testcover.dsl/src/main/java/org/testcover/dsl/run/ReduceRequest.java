package org.testcover.dsl.run;

import org.jspecify.annotations.Nullable;
import org.testcover.solver.reduce.ReductionKind;

/**
 * A reduction to make from something in a file.
 *
 * @param sourceName the graph, set system or instance; may be null if the file has only one that fits
 * @param k the size to ask about, or null for no question
 * @param complement whether to reduce the graph's complement
 */
public record ReduceRequest(
        ReductionKind kind,
        @Nullable String sourceName,
        @Nullable Integer k,
        boolean complement) {}
