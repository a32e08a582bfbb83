package org.testcover.product.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts an Eclipse installation in a JVM of its own. */
public final class Equinox {
    private Equinox() {}

    /** What follows a bundle's name in {@code osgi.bundles}: the few that cannot wait to be asked for are started. */
    public static String startLevel(String bundle) {
        return switch (bundle) {
            case "org.apache.felix.scr", "org.eclipse.equinox.common", "org.eclipse.equinox.event" -> "@2:start";
            case "org.eclipse.core.runtime" -> "@4:start";
            default -> "";
        };
    }

    static Bundle launcher(Path plugins) throws IOException {
        return Bundle.named("org.eclipse.equinox.launcher", plugins);
    }

    /** The command that starts the installation in {@code home}, with what it writes kept in {@code scratch}. */
    public static List<String> command(Path home, Path scratch, List<String> javaOptions) throws IOException {
        Path configuration = Files.createDirectories(scratch.resolve("configuration"));
        if (Files.notExists(configuration.resolve("config.ini"))) {
            Folders.copyInto(home.resolve("configuration/config.ini"), configuration);
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("--enable-native-access=ALL-UNNAMED");
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", launcher(home.resolve("plugins")).path().toString()));
        command.addAll(List.of("-configuration", configuration.toString()));
        command.addAll(List.of("-data", scratch.resolve("workspace").toString()));
        return command;
    }

    /** Runs a headless application, such as one of p2's, and fails with its output unless it succeeds. */
    public static void run(Path home, Path scratch, String application, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = command(
                home,
                scratch,
                List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Declipse.p2.data.area=@config.dir/p2"));
        command.addAll(List.of("-consoleLog", "-application", application));
        command.addAll(arguments);
        Path output = scratch.resolve(application + ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            if (!process.waitFor(10, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new IOException(application + " failed:\n" + Files.readString(output));
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
