package org.testcover.bench.language;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.eclipse.xtext.parser.IParser;
import org.testcover.dsl.TestCoverStandaloneSetup;
import org.testcover.dsl.document.Document;

/**
 * Times the whole check of seeded {@code .tcover} texts in a 1 GiB heap, at two sizes ten times apart. The peer is
 * Xtext's stock parser on the larger text, which only parses.
 */
public final class CheckBenchmark {
    private static final String IN_SMALL_HEAP = "--here";
    private static final int ITEMS = 10_000;
    private static final int MEMBERS = 10;
    private static final int RUNS = 2;

    private enum Shape {
        PLAIN("sets"),
        UNKNOWNS("an unknown in each test"),
        REDUNDANT("redundancy 2"),
        TWINS("every item has a twin"),
        EQUAL("all tests equal"),
        MISSPELT("every member undeclared");

        private final String title;

        Shape(String title) {
            this.title = title;
        }
    }

    private CheckBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (!List.of(args).contains(IN_SMALL_HEAP)) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            String classPath = System.getProperty("java.class.path");
            ProcessBuilder child = new ProcessBuilder(
                    java,
                    "-Xmx1g",
                    "-XX:+UseSerialGC",
                    "-cp",
                    classPath,
                    CheckBenchmark.class.getName(),
                    IN_SMALL_HEAP);
            System.exit(child.inheritIO().start().waitFor());
        }
        String first = text(Shape.PLAIN, ITEMS);
        long start = System.nanoTime();
        Document.parse("bench.tcover", null, first);
        System.out.printf(
                Locale.ROOT,
                "10,000 items, 20,000 tests, 200,000 memberships; 1 GiB heap. First check in a new JVM: %.2f s.%n%n",
                (System.nanoTime() - start) / 1e9);
        Injector injector = new TestCoverStandaloneSetup().createInjectorAndDoEMFRegistration();
        System.out.println(
                "| File | Findings | A tenth of it | Check | Growth | Xtext's parse alone | Check / parse |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        for (Shape shape : Shape.values()) {
            String small = text(shape, ITEMS / 10);
            String large = text(shape, ITEMS);
            int findings =
                    Document.parse("bench.tcover", null, large).findings().size();
            double tenth = best(() -> Document.parse("bench.tcover", null, small));
            double check = best(() -> Document.parse("bench.tcover", null, large));
            double peer = best(() -> injector.getInstance(IParser.class).parse(new StringReader(large)));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.3f s | %.3f s | %.1f | %.3f s | %.2f |%n",
                    shape.title,
                    findings,
                    tenth,
                    check,
                    check / tenth,
                    peer,
                    check / peer);
        }
    }

    private static double best(Runnable work) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            work.run();
            least = Math.min(least, System.nanoTime() - start);
        }
        return least / 1e9;
    }

    private static String text(Shape shape, int items) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(shape == Shape.REDUNDANT ? "redundancy 2\n" : "").append("items i0");
        for (int item = 1; item < items; item++) {
            text.append(", i").append(item);
        }
        String prefix = shape == Shape.MISSPELT ? "j" : "i";
        for (int test = 0; test < 2 * items; test++) {
            int[] drawn = (shape == Shape.EQUAL ? new Random(1) : random)
                    .ints(0, shape == Shape.TWINS ? items / 2 : items)
                    .distinct()
                    .limit(MEMBERS + 1)
                    .toArray();
            text.append("\ntest t").append(test).append(" = {");
            for (int i = 0; i < MEMBERS; i++) {
                int item = shape == Shape.TWINS ? 2 * drawn[i / 2] + i % 2 : drawn[i];
                text.append(i == 0 ? "" : ", ").append(prefix).append(item);
            }
            text.append(shape == Shape.UNKNOWNS ? "} unknown {i" + drawn[MEMBERS] + "}" : "}");
        }
        return text.toString();
    }
}
