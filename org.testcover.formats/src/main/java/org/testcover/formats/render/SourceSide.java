package org.testcover.formats.render;

import java.util.OptionalLong;
import org.testcover.solver.reduce.Reduction;
import org.testcover.solver.reduce.SourceSolution;

/**
 * What a cover of a reduced instance says about the reduction's source.
 *
 * @param bound no solution of the source is better than this size; empty where the cover's bound does not carry over
 * @param optimal whether it is proven that the source has no better solution
 */
public record SourceSide(Reduction reduction, SourceSolution solution, OptionalLong bound, boolean optimal) {}
