package org.testcover.dsl.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.testcover.formats.graph.Graphs;
import org.testcover.formats.graph.SetSystems;
import org.testcover.formats.table.Table;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.table.Tables;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.solver.reduce.Graph;
import org.testcover.solver.reduce.PairsReduction;
import org.testcover.solver.reduce.SetSystem;

/**
 * What a file holds, whatever its format.
 *
 * @param notes how a graph or set file was read; a problem carries its own
 * @param declared the problems that the file declares as reductions
 * @param pairs the set systems that the file declares as the pairs of an instance
 */
record Contents(
        List<Diagnostic> diagnostics,
        List<Path> files,
        List<String> notes,
        List<Problem> problems,
        List<Graph> graphs,
        List<SetSystem> setSystems,
        List<Problem> declared,
        List<PairsReduction> pairs) {
    static Contents ofError(Diagnostic error, Optional<Path> file) {
        return ofData(List.of(error), file, List.of(), List.of(), List.of(), List.of());
    }

    static Contents ofTable(Source source, TableOptions options) {
        Table table = Tables.read(source, options);
        Problem problem = new Problem(
                source.name(), table.instance(), table.notes(), List.of(), Optional.empty(), Optional.of(table));
        return ofData(table.warnings(), source.path(), List.of(), List.of(problem), List.of(), List.of());
    }

    static Contents ofGraph(Source source, TableOptions options) {
        Parsed<Graph> graph = Graphs.read(source.withEncoding(options.encoding()), options.format());
        return ofData(graph.warnings(), source.path(), graph.notes(), List.of(), List.of(graph.value()), List.of());
    }

    static Contents ofSetSystem(Source source, TableOptions options) {
        Parsed<SetSystem> sets = SetSystems.read(source.withEncoding(options.encoding()), options.format());
        return ofData(sets.warnings(), source.path(), sets.notes(), List.of(), List.of(), List.of(sets.value()));
    }

    private static Contents ofData(
            List<Diagnostic> diagnostics,
            Optional<Path> file,
            List<String> notes,
            List<Problem> problems,
            List<Graph> graphs,
            List<SetSystem> setSystems) {
        List<Path> files = file.isPresent() ? List.of(file.get()) : List.of();
        return new Contents(diagnostics, files, notes, problems, graphs, setSystems, List.of(), List.of());
    }
}
