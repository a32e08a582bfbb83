package org.testcover.cli.launch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.testcover.cli.Main;

/** Lays out {@code target/tcover}: the launchers, the jars and the completion script. The build runs it. */
public final class Assembler {
    private static final String MAIN_JAR = "tcover.jar";

    private Assembler() {}

    /** Takes the module's folder, its jar and its version. */
    public static void main(String[] args) throws IOException {
        Path module = Path.of(args[0]);
        Path home = module.resolve("target/tcover");
        Path lib = Files.createDirectories(home.resolve("lib"));
        List<String> names = new ArrayList<>();
        for (String listed :
                Files.readString(module.resolve("target/jars.txt")).strip().split(File.pathSeparator)) {
            Path jar = Path.of(listed);
            names.add(jar.getFileName().toString());
            install(jar, lib.resolve(jar.getFileName()), Map.of());
        }
        try (Stream<Path> present = Files.list(lib)) {
            for (Path file : present.toList()) {
                if (!names.contains(file.getFileName().toString()) && !file.endsWith(MAIN_JAR)) {
                    Files.delete(file);
                }
            }
        }
        Path bin = Files.createDirectories(home.resolve("bin"));
        for (String launcher : List.of("tcover", "tcover.cmd")) {
            Path draft = Files.write(
                    draftOf(bin.resolve(launcher)), Files.readAllBytes(module.resolve("src/bin/" + launcher)));
            draft.toFile().setExecutable(true, false);
            Files.move(draft, bin.resolve(launcher), ATOMIC_MOVE);
        }
        Path completion = Files.createDirectories(home.resolve("completion")).resolve("tcover.bash");
        try (OutputStream out = Files.newOutputStream(completion)) {
            if (Main.run(List.of("completion"), InputStream.nullInputStream(), out, System.err) != 0) {
                throw new IOException("cannot write " + completion);
            }
        }
        // Last, since the launchers take its time for that of the whole build.
        install(
                Path.of(args[1]),
                lib.resolve(MAIN_JAR),
                Map.of(
                        "Main-Class",
                        Main.class.getName(),
                        "Class-Path",
                        String.join(" ", names),
                        "Implementation-Version",
                        args[2],
                        "Enable-Native-Access",
                        "ALL-UNNAMED"));
    }

    /** Replaces the jar in one step, so that a running tcover keeps the old one. */
    private static void install(Path from, Path to, Map<String, String> attributes) throws IOException {
        Path draft = draftOf(to);
        Files.deleteIfExists(draft);
        try (JarFile jar = new JarFile(from.toFile(), false)) {
            if (attributes.isEmpty() && jar.stream().noneMatch(Assembler::isSignature)) {
                Files.copy(from, draft);
            } else {
                writeUnsigned(jar, draft, attributes);
            }
        }
        Files.move(draft, to, ATOMIC_MOVE);
    }

    /** Class-data sharing leaves out the classes of a signed jar, and Eclipse signs all of its jars. */
    private static void writeUnsigned(JarFile jar, Path to, Map<String, String> attributes) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.putAll(jar.getManifest().getMainAttributes());
        attributes.keySet().stream().sorted().forEach(name -> main.putValue(name, attributes.get(name)));
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (isSignature(entry)) {
                    continue;
                }
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(entry.getTimeLocal());
                out.putNextEntry(copy);
                if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
                    manifest.write(out);
                } else {
                    try (InputStream in = jar.getInputStream(entry)) {
                        in.transferTo(out);
                    }
                }
            }
        }
    }

    private static boolean isSignature(JarEntry entry) {
        return entry.getName().startsWith("META-INF/") && entry.getName().matches("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");
    }

    private static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".draft");
    }
}
