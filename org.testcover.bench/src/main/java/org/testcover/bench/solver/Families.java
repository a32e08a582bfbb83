package org.testcover.bench.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.testcover.formats.graph.Graphs;
import org.testcover.formats.graph.SetSystems;
import org.testcover.formats.table.TableOptions;
import org.testcover.formats.table.Tables;
import org.testcover.formats.text.Source;
import org.testcover.solver.reduce.Reduction;

/** The benchmark's cases. Those that read a public data file are left out where the file is absent. */
final class Families {
    private final List<Case> cases = new ArrayList<>();
    private final Path data;

    private Families(Path data) {
        this.data = data;
    }

    static List<Case> all(Path data, long firstSeed, int seeds) {
        Families families = new Families(data);
        for (int[] size : new int[][] {{30, 60}, {50, 100}, {70, 100}, {80, 80}, {100, 100}}) {
            families.random("dense", size[0], size[1], 0.5, 1, firstSeed, seeds);
        }
        families.random("sparse", 50, 100, 0.1, 1, firstSeed, seeds);
        families.random("sparse", 100, 200, 0.05, 1, firstSeed, 1);
        families.random("weighted", 50, 100, 0.5, 100, firstSeed, 1);
        families.random("weighted", 100, 200, 0.25, 100, firstSeed, 1);
        families.random("weighted", 50, 100, 0.1, 10, firstSeed, 1);
        families.addCodes();
        families.addReductions(firstSeed);
        families.addTables();
        return families.cases;
    }

    private void random(String family, int items, int tests, double density, int maxCost, long first, int seeds) {
        for (long next = first; next < first + seeds; next++) {
            long seed = next;
            String costs = maxCost == 1 ? "" : ", costs to " + maxCost;
            String name = items + " x " + tests + " at " + density + costs + ", seed " + seed;
            cases.add(Case.of(family, name, () -> Generators.table(items, tests, density, maxCost, seed)));
        }
    }

    private void addCodes() {
        file("codes", "dolphins", "soc-dolphins.mtx.gz", Families::code);
        file("codes", "soccer ball", "soccer-ball.edges", Families::code);
        for (int side : new int[] {7, 8, 10}) {
            cases.add(Case.reduced(
                    "codes", "grid " + side + " x " + side, () -> Reduction.identifyingCode(Generators.grid(side))));
        }
        for (int dimension : new int[] {5, 6}) {
            cases.add(Case.reduced(
                    "codes",
                    "hypercube Q" + dimension,
                    () -> Reduction.identifyingCode(Generators.hypercube(dimension))));
        }
    }

    private void addReductions(long seed) {
        file(
                "reductions",
                "keller4",
                "keller4.clq",
                source -> Reduction.independentSet(
                        Graphs.read(source, null).value().complement()));
        cases.add(Case.reduced(
                "reductions",
                "independent set, 150 vertices at 0.1",
                () -> Reduction.independentSet(Generators.graph(150, 0.1, seed))));
        for (String file : List.of("stein27.hgr", "stein45.hgr", "scpe1.txt")) {
            file(
                    "reductions",
                    file.substring(0, file.indexOf('.')),
                    file,
                    source -> Reduction.setCover(SetSystems.read(source, null).value()));
        }
        cases.add(Case.reduced(
                "reductions",
                "set cover, 120 x 150 at 0.04",
                () -> Reduction.setCover(Generators.sets(120, 150, 0.04, seed))));
    }

    private void addTables() {
        TableOptions plain = TableOptions.DEFAULTS;
        table("guesswho", "guesswho.csv", plain);
        table("zoo", "zoo.data", plain.withClassColumn("type"));
        table("mushroom", "mushroom.arff", plain.withClassColumn("class"));
        table("vote", "vote.arff", plain.withClassColumn("Class"));
        table("kr-vs-kp", "kr-vs-kp.arff", plain.withClassColumn("class"));
        table("promoters", "promoters.arff", plain.withClassColumn("Class"));
        table("chlamydia", "Chlamydia_mapped.fasta", plain);
        table("apple", "AppleGenotypes.csv", plain.withTransposed(true).withMissing(List.of("-1")));
        table("splice", "splice.arff", plain.withId("Instance_name").withClassColumn("Class"));
        table("barley", "coresnp_data_non_missing.vcf.gz", plain);
    }

    private static Reduction code(Source source) {
        return Reduction.identifyingCode(Graphs.read(source, null).value());
    }

    private void file(String family, String name, String file, Function<Source, Reduction> reduce) {
        if (Files.isRegularFile(data.resolve(file))) {
            cases.add(Case.reduced(family, name, () -> reduce.apply(Source.of(data.resolve(file)))));
        }
    }

    private void table(String name, String file, TableOptions options) {
        if (Files.isRegularFile(data.resolve(file))) {
            cases.add(Case.of(
                    "tables",
                    name,
                    () -> Tables.read(Source.of(data.resolve(file)), options).instance()));
        }
    }
}
