package org.testcover.formats.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.testcover.formats.Fixtures.gzip;
import static org.testcover.formats.Fixtures.placed;
import static org.testcover.formats.Fixtures.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.solver.reduce.Graph;

class GraphsTest {
    private static final String PATH = "1 2 3 4: 1-2 2-3";

    static Stream<Arguments> readsAPathBesideAVertex() {
        return Stream.of(
                arguments("g.col", "c a path\nc\np edge 4 2\ne 1 2\ne 3 2\n"),
                arguments("g.clq", "\ufeffp\tcol  4 4 \r\n\r\ne 1 2\r\ne 2 1\r\nE 2\u00a03\r\ne 3 2"),
                arguments("g.col", "p edge 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n"),
                arguments("g.gr", "p ds 4 2\n1 2\nc between\n2 3\n"),
                arguments("g.mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n% note\n4 4 2\n2 1\n3 2\n"),
                arguments("g.mtx", "%MatrixMarket matrix coordinate real general\n4 4 3\n1 2 1.0\n3 2 1\n4 1 0\n"),
                arguments("g.mtx", "%%MatrixMarket matrix array integer skew-symmetric\n4 4\n1\n0\n0\n1\n0\n0\n"),
                arguments("g.edges", "# a path\n3 2 # late\n4\n\n1\t2\n"),
                arguments("g.edges", "1 2 {}\n2 -- 3\n4\n"),
                arguments("g.csv", "sep=;\nSource;Target\n1;2\n\"2\";\"3\";\n4;\n"),
                arguments("g.csv", "left,right\n1, 2\n2, 3\n4\n"),
                arguments("stdin", "c a path\np edge 4 2\ne 1 2\ne 2 3\n"),
                arguments("stdin", "1 2\n2 3\n4\n"));
    }

    @ParameterizedTest
    @MethodSource
    void readsAPathBesideAVertex(String file, String text) {
        Parsed<Graph> parsed = Graphs.read(Source.ofText(file, text), null);
        assertThat(written(parsed.value())).isEqualTo(PATH);
        assertThat(parsed.warnings()).isEmpty();
        assertThat(written(
                        Graphs.read(Source.of(file + ".gz", gzip(text)), null).value()))
                .isEqualTo(PATH);
    }

    @Test
    void namesKeepTheirOrderAndMayHoldBlanks() {
        String text = "from,to\nNew York,cork\n\"Bath, UK\" cork\nRome, Italy\tcork\n";
        assertThat(Graphs.read(Source.ofText("g.edges", text), null).value().vertices())
                .containsExactly("New York", "cork", "Bath, UK", "Rome, Italy");
        assertThat(written(Graphs.read(Source.ofText("g.edges", "start end\nend b\n"), null)
                        .value()))
                .isEqualTo("start end b: start-end end-b");
    }

    @Test
    void saysHowItRead() {
        Parsed<Graph> parsed = Graphs.read(Source.of("ring.col.gz", gzip("p edge 2 3\ne 1 2\ne 2 1\ne 2 2\n")), null);
        assertThat(parsed.value().name()).isEqualTo("ring");
        assertThat(parsed.notes())
                .containsExactly(
                        "DIMACS graph, gzip: 2 vertices, 2 edges",
                        "1 repeated edge counts once",
                        "1 edge joins a vertex to itself");
    }

    static Stream<Arguments> warned() {
        return Stream.of(
                arguments("g.col", "p edge 3 1\ne 1 2\ne 2 3\n", "wrong-count 1:0"),
                arguments("g.col", "p edge 3 4\ne 1 2\ne 2 3\n", "wrong-count 1:0"),
                arguments("g.col", "p edge 2 1\nn 1 5\ne 1 2 9\n", "ignored-weights 2:0"),
                arguments("g.gr", "p sp 2 1\na 1 2\n", "ignored-directions 2:0"),
                arguments("g.mtx", "2 2 2\n1 1\n2 1\n", "ignored-diagonal 2:0"),
                arguments("g.edges", "1 2\t0.5\n2 3\t1\n", "ignored-columns 2:0"),
                arguments("g.edges", "4 2\n1 2\n3 4\n", "sizes-as-edge 1:0"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource
    void warned(String file, String text, String expected) {
        assertThat(Graphs.read(Source.ofText(file, text), null).warnings())
                .map(warning -> placed(warning))
                .containsExactly(expected);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("g.col", "e 1 2\n", "missing-header 1:1"),
                arguments("g.col", "p edge 2 1\ne 1 3\n", "out-of-range 2:5"),
                arguments("g.col", "p edge 2 1\ne 0 1\n", "out-of-range 2:3"),
                arguments("g.col", "p edge 2 1\ne 1\n", "syntax 2:4"),
                arguments("g.col", "p edge 3 3\ne 1 2\n", "truncated-file 2:1"),
                arguments("g.col", "p edge 2000000000 0\n", "too-large 1:0"),
                arguments("g.gr", "p ds 3 1\n1 2 3\n", "syntax 2:5"),
                arguments("g.gr", "p hs 3 1\n1 2\n", "wrong-format 1:3"),
                arguments("g.mtx", "2 3 0\n", "not-square 1:3"),
                arguments("g.mtx", "2 2 2\n1 2\n", "truncated-file 2:1"),
                arguments("g.mtx", "2 2 0\n1 2\n", "wrong-count 2:1"),
                arguments("g.edges", "\"a b\n", "open-quote 1:0"),
                arguments("g.edges", "# nothing\n", "empty-file 0:0"),
                arguments("g.hgr", "p hs 1 1\n1\n", "wrong-format 0:0"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource
    void refused(String file, String text, String expected) {
        assertThat(placed(refusal(() -> Graphs.read(Source.ofText(file, text), null))))
                .isEqualTo(expected);
    }

    @Property(tries = 200, seed = "8")
    void comesBackFromEveryFormat(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(12);
        Graph.Builder builder = Graph.builder("g");
        IntStream.rangeClosed(1, size).forEach(vertex -> builder.vertex("" + vertex));
        List<String> edges = new ArrayList<>();
        for (int tries = random.nextInt(20); tries > 0; tries--) {
            int first = random.nextInt(size);
            int second = random.nextInt(size);
            if (first != second) {
                builder.edge(first, second);
                edges.add((first + 1) + " " + (second + 1) + "\n");
            }
        }
        String sizes = size + " " + edges.size() + "\n";
        String bare = String.join("", edges);
        String vertices = String.join("\n", builder.build().vertices());
        List<Source> files = List.of(
                Source.ofText("g.col", "p edge " + sizes + bare.replaceAll("(?m)^\\d", "e $0")),
                Source.ofText("g.gr", "p tw " + sizes + bare),
                Source.ofText(
                        "g.mtx", "%%MatrixMarket matrix coordinate pattern general\n" + size + " " + sizes + bare),
                Source.ofText("g.edges", bare + vertices),
                Source.ofText("g.csv", "source,target\n" + bare.replace(' ', ',') + vertices));
        for (Source file : files) {
            assertThat(written(Graphs.read(file, null).value())).as(file.name()).isEqualTo(written(builder.build()));
        }
    }

    private static String written(Graph graph) {
        List<String> names = graph.vertices();
        return String.join(" ", names) + ":"
                + graph.edges().stream()
                        .map(edge -> " " + names.get(edge.first()) + "-" + names.get(edge.second()))
                        .collect(Collectors.joining());
    }
}
