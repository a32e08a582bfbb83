package org.testcover.formats.graph;

import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.formats.text.Words;
import org.testcover.solver.reduce.Graph;

/** Reads undirected graphs: DIMACS, PACE, MatrixMarket and edge lists, gzipped or not. */
public final class Graphs {
    private Graphs() {}

    /**
     * The graph, named as the file is.
     *
     * @param format a format's name, or null to go by extension and content
     * @throws InputException if the file cannot be read as a graph
     */
    public static Parsed<Graph> read(Source source, @Nullable String format) {
        Format chosen = Format.of(source, format, Format.EDGES);
        try (Lines lines = new Lines(source)) {
            Graph graph =
                    switch (chosen) {
                        case DIMACS, GR -> DimacsGraph.read(lines);
                        case MTX -> MatrixMarket.read(lines);
                        default -> EdgeList.read(lines);
                    };
            int loops = 0;
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                loops += graph.hasEdge(vertex, vertex) ? 1 : 0;
            }
            if (loops > 0) {
                lines.note(Words.count(loops, "edge joins", "edges join") + " a vertex to itself");
            }
            String size = Words.count(graph.vertexCount(), "vertex", "vertices") + ", "
                    + Words.count(graph.edgeCount(), "edge");
            return lines.result(graph, chosen, size);
        }
    }
}
