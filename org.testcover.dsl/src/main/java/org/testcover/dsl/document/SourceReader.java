package org.testcover.dsl.document;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.testcover.dsl.model.Edges;
import org.testcover.dsl.model.Elements;
import org.testcover.dsl.model.GraphDecl;
import org.testcover.dsl.model.Member;
import org.testcover.dsl.model.SetCoverDecl;
import org.testcover.dsl.model.SetDecl;
import org.testcover.dsl.model.Vertices;
import org.testcover.dsl.model.Walk;
import org.testcover.dsl.syntax.Places;
import org.testcover.solver.reduce.Graph;
import org.testcover.solver.reduce.SetSystem;

/** Reads {@code graph} and {@code setcover} blocks. One that declares no vertices or elements has those it uses. */
final class SourceReader {
    private final Places places;
    private final Reporter reporter;

    SourceReader(Places places, Reporter reporter) {
        this.places = places;
        this.reporter = reporter;
    }

    Graph graph(GraphDecl block) {
        Scope vertices = new Scope("vertex", Codes.UNDECLARED_ITEM, "declare it in `vertices`", places, reporter);
        List<Vertices> declared = all(block.getParts(), Vertices.class);
        List<Walk> walks = all(block.getParts(), Edges.class).stream()
                .flatMap(edges -> edges.getWalks().stream())
                .toList();
        declared.forEach(part -> vertices.declare(part.getMembers()));
        if (declared.isEmpty()) {
            walks.forEach(walk -> vertices.imply(walk.getMembers()));
        }
        Graph.Builder builder = Graph.builder(block.getName()).vertices(vertices.names());
        for (Walk walk : walks) {
            int previous = -1;
            for (Member member : walk.getMembers()) {
                int vertex = vertices.resolve(member);
                if (previous >= 0 && vertex >= 0) {
                    builder.edge(previous, vertex);
                }
                previous = vertex;
            }
        }
        return builder.build();
    }

    SetSystem setSystem(SetCoverDecl block) {
        long errors = reporter.errorCount();
        Scope elements = new Scope("element", Codes.UNDECLARED_ITEM, "declare it in `elements`", places, reporter);
        Scope names = new Scope("set", "", "", places, reporter);
        List<Elements> declared = all(block.getParts(), Elements.class);
        List<SetDecl> sets = all(block.getParts(), SetDecl.class);
        declared.forEach(part -> elements.declare(part.getMembers()));
        if (declared.isEmpty()) {
            sets.forEach(set -> elements.imply(set.getSet().getMembers()));
        }
        SetSystem.Builder builder = SetSystem.builder(block.getName()).elements(elements.names());
        for (SetDecl set : sets) {
            IntStream.Builder members = IntStream.builder();
            elements.resolve(set.getSet().getMembers(), (member, element) -> members.add(element));
            if (names.declare(set.getName(), places.name(set))) {
                builder.set(set.getName(), members.build().toArray());
            }
        }
        SetSystem system = builder.build();
        for (int element : reporter.errorCount() == errors ? system.uncovered() : List.<Integer>of()) {
            String message = "no set holds " + elements.show(element) + ", so there is no set cover";
            reporter.error(
                            Codes.UNCOVERED_ELEMENT,
                            elements.spans().get(element),
                            message,
                            "add it to a set, or remove it")
                    .about(List.of(elements.names().get(element)));
        }
        return system;
    }

    private static <P> List<P> all(List<? extends EObject> parts, Class<P> kind) {
        return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
