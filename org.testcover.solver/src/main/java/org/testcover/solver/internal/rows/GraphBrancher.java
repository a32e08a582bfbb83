package org.testcover.solver.internal.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.testcover.solver.internal.pairs.Bits;
import org.testcover.solver.internal.tree.Brancher;

/**
 * Search for rows of two columns each, which are the edges of a vertex cover problem. A branch takes a vertex into the
 * independent set that the cover leaves. That set has at most one vertex of any clique, so the candidates are dealt to
 * cliques, and only those that the budget's worth of cliques cannot hold are branched on (as in Tomita and Seki's
 * search for a maximum clique).
 */
final class GraphBrancher implements Brancher {
    static final int MAX_VERTICES = 4096;

    private final int[] columnOf;
    private final long[] costs;
    private final long[][] neighbours;
    private final long[] undealt;
    private final long[] fitting;
    private Node[] nodes;
    private long work;

    GraphBrancher(CoverProblem problem) {
        int n = problem.width();
        columnOf = order(problem);
        int[] vertexOf = new int[n];
        costs = new long[n];
        for (int vertex = 0; vertex < n; vertex++) {
            vertexOf[columnOf[vertex]] = vertex;
            costs[vertex] = problem.costs()[columnOf[vertex]];
        }
        neighbours = new long[n][Bits.words(n)];
        for (int[] edge : problem.rows()) {
            Bits.set(neighbours[vertexOf[edge[0]]], vertexOf[edge[1]]);
            Bits.set(neighbours[vertexOf[edge[1]]], vertexOf[edge[0]]);
        }
        undealt = new long[Bits.words(n)];
        fitting = new long[undealt.length];
        nodes = new Node[] {new Node(n)};
        nodes[0].cost = Arrays.stream(costs).sum();
    }

    static boolean suits(CoverProblem problem) {
        int[][] rows = problem.rows();
        return problem.width() <= MAX_VERTICES
                && problem.hasUnitNeeds()
                && Arrays.stream(rows).allMatch(row -> row.length == 2);
    }

    /** Each vertex has the most neighbours among those up to it. */
    private static int[] order(CoverProblem problem) {
        int[][] edgesOf = Incidence.transpose(problem.rows(), problem.width());
        int[] degrees = Arrays.stream(edgesOf).mapToInt(edges -> edges.length).toArray();
        int[] order = new int[degrees.length];
        for (int place = order.length - 1; place >= 0; place--) {
            int busiest = 0;
            for (int column = 1; column < degrees.length; column++) {
                busiest = degrees[column] > degrees[busiest] ? column : busiest;
            }
            order[place] = busiest;
            for (int edge : edgesOf[busiest]) {
                degrees[problem.rows()[edge][0]]--;
                degrees[problem.rows()[edge][1]]--;
            }
            degrees[busiest] = -1;
        }
        return order;
    }

    @Override
    public void reset() {
        Bits.fill(nodes[0].candidates, costs.length);
    }

    @Override
    public void exclude(int depth, int vertex) {
        Bits.clear(nodes[depth].candidates, vertex);
    }

    @Override
    public void take(int depth, int vertex) {
        if (depth + 1 == nodes.length) {
            nodes = Arrays.copyOf(nodes, depth + 2);
            nodes[depth + 1] = new Node(costs.length);
        }
        exclude(depth, vertex);
        for (int word = 0; word < undealt.length; word++) {
            nodes[depth + 1].candidates[word] = nodes[depth].candidates[word] & ~neighbours[vertex][word];
        }
        nodes[depth + 1].cost = nodes[depth].cost - costs[vertex];
    }

    @Override
    public int expand(int depth, long limit) {
        Node node = nodes[depth];
        work += 40;
        if (node.cost <= limit && Bits.first(node.candidates) < 0) {
            return COVER;
        }
        // The set must still gain this much. Where it has enough, any candidate makes the cover cheaper yet.
        long missing = node.cost - limit;
        int count = 0;
        Bits.copy(node.candidates, undealt);
        for (int vertex = Bits.first(undealt); vertex >= 0; vertex = Bits.first(undealt)) {
            Bits.copy(undealt, fitting);
            long heaviest = 0;
            for (; vertex >= 0; vertex = Bits.first(fitting)) {
                Bits.clear(undealt, vertex);
                for (int word = vertex >> 6; word < fitting.length; word++) {
                    fitting[word] &= neighbours[vertex][word];
                }
                if (costs[vertex] >= missing) {
                    node.branches[count++] = vertex;
                } else {
                    heaviest = Math.max(heaviest, costs[vertex]);
                }
                work += 6 + 2L * fitting.length;
            }
            missing -= heaviest;
        }
        for (int low = 0, high = count - 1; low < high; low++, high--) {
            int vertex = node.branches[low];
            node.branches[low] = node.branches[high];
            node.branches[high] = vertex;
        }
        return count;
    }

    @Override
    public int[] branches(int depth) {
        return nodes[depth].branches;
    }

    @Override
    public int[] cover(int[] taken) {
        long[] independent = Bits.of(costs.length, taken);
        return IntStream.range(0, costs.length)
                .filter(vertex -> !Bits.get(independent, vertex))
                .map(vertex -> columnOf[vertex])
                .toArray();
    }

    @Override
    public long work() {
        return work;
    }

    private static final class Node {
        final long[] candidates;
        final int[] branches;
        /** The cost of all vertices outside the set. */
        long cost;

        Node(int vertices) {
            candidates = new long[Bits.words(vertices)];
            branches = new int[vertices];
        }
    }
}
