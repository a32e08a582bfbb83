package org.testcover.dsl.document;

import java.util.List;
import java.util.Optional;
import org.testcover.dsl.syntax.Span;
import org.testcover.solver.reduce.Graph;

/**
 * A {@code graph}.
 *
 * @param graph empty if its data file failed
 */
public record GraphDefinition(String name, Span span, Optional<Graph> graph, List<String> notes)
        implements Definition {}
