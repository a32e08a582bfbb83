package org.testcover.bench.startup;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times {@code ./tcover solve} on small files, from the start of the process to its end, against a JVM that runs an
 * empty {@code main}. The commands take turns, so that a busy moment slows them all. Run it from the project's root.
 */
public final class StartupBenchmark {
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ITEMS = 24;
    private static final int TESTS = 16;

    private record Case(String title, String target, List<String> command) {}

    /** The bare JVM's program. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {
            // Only the start and the exit are timed.
        }
    }

    private StartupBenchmark() {}

    /** Takes the number of rounds, 30 by default. */
    public static void main(String[] args) throws IOException, InterruptedException, URISyntaxException {
        int rounds = args.length == 0 ? 30 : Integer.parseInt(args[0]);
        Path folder = Files.createDirectories(Path.of("org.testcover.bench/target/startup"));
        boolean[][] holds = randomTests();
        String table =
                Files.writeString(folder.resolve("small.csv"), csv(holds)).toString();
        String source =
                Files.writeString(folder.resolve("small.tcover"), tcover(holds)).toString();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path classes = Path.of(
                Empty.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String size = ", " + ITEMS + " x " + TESTS;
        List<Case> cases = List.of(
                new Case("bare JVM", "", List.of(java, "-cp", classes.toString(), Empty.class.getName())),
                new Case("`./tcover --version`", "", List.of("./tcover", "--version")),
                new Case("`./tcover solve`, CSV" + size, "5", List.of("./tcover", "solve", table)),
                new Case("`./tcover solve`, .tcover" + size, "15", List.of("./tcover", "solve", source)),
                new Case(
                        "the CSV without class-data sharing",
                        "",
                        List.of(java, "-jar", "org.testcover.cli/target/tcover/lib/tcover.jar", "solve", table)));
        double[][] millis = new double[cases.size()][rounds];
        for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
            for (int i = 0; i < cases.size(); i++) {
                millis[i][Math.max(0, round)] = time(cases.get(i).command());
            }
        }
        System.out.printf(
                "| Start, median of %d runs | ms | Times the bare JVM | Target |%n|---|---|---|---|%n", rounds);
        for (int i = 0; i < cases.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.1f | %s |%n",
                    cases.get(i).title(),
                    median(millis[i]),
                    median(millis[i]) / median(millis[0]),
                    cases.get(i).target());
        }
    }

    private static double time(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        long start = System.nanoTime();
        int exit = builder.start().waitFor();
        if (exit != 0) {
            throw new IOException(command + " ended with " + exit);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static boolean[][] randomTests() {
        Random random = new Random(2026);
        boolean[][] holds = new boolean[TESTS][ITEMS];
        for (boolean[] test : holds) {
            for (int item = 0; item < ITEMS; item++) {
                test[item] = random.nextDouble() < 0.35;
            }
        }
        return holds;
    }

    private static String csv(boolean[][] holds) {
        StringBuilder text = new StringBuilder("name");
        for (int test = 0; test < TESTS; test++) {
            text.append(",t").append(test);
        }
        for (int item = 0; item < ITEMS; item++) {
            text.append("\nitem").append(item);
            for (boolean[] test : holds) {
                text.append(test[item] ? ",yes" : ",no");
            }
        }
        return text.append('\n').toString();
    }

    private static String tcover(boolean[][] holds) {
        StringBuilder text = new StringBuilder("items 1.." + ITEMS + "\n");
        for (int test = 0; test < TESTS; test++) {
            List<String> members = new ArrayList<>();
            for (int item = 0; item < ITEMS; item++) {
                if (holds[test][item]) {
                    members.add(Integer.toString(item + 1));
                }
            }
            text.append("test t" + test + " = {" + String.join(", ", members) + "}\n");
        }
        return text.toString();
    }
}
