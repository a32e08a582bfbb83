package org.testcover.product.assembly;

import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills a plugins folder from Maven jars. A bundle is copied and a plain jar is wrapped. Where Eclipse or Xtext expects
 * a certain name or version, a recipe {@code name.bnd} gives it, and lists its jars under {@code -wraps}.
 */
final class Bundler {
    private static final Pattern MAVEN_NAME = Pattern.compile("(.+?)-(\\d+(?:\\.\\d+){0,2}).*\\.jar");
    private static final Pattern COMPILE_ONLY = Pattern.compile(
            "(listenablefuture|j2objc-annotations|animal-sniffer-annotations|error_prone_annotations|jspecify"
                    + "|osgi\\.annotation)-.*");

    private final Path recipes;
    private final Path plugins;
    private final Set<String> names = new LinkedHashSet<>();

    Bundler(Path recipes, Path plugins) {
        this.recipes = recipes;
        this.plugins = plugins;
    }

    /** Adds the jars whose bundles are not there yet, and returns the names of those bundles. */
    List<String> add(List<Path> jars) throws Exception {
        int before = names.size();
        List<Path> left = new ArrayList<>(jars);
        left.removeIf(jar -> COMPILE_ONLY.matcher(jar.getFileName().toString()).matches());
        for (Path file : Folders.list(recipes)) {
            Properties recipe = new Properties();
            try (Reader reader = Files.newBufferedReader(file)) {
                recipe.load(reader);
            }
            PathMatcher wraps = file.getFileSystem().getPathMatcher("glob:" + recipe.getProperty("-wraps"));
            List<Path> parts = left.stream()
                    .filter(jar -> wraps.matches(jar.getFileName()))
                    .toList();
            if (left.removeAll(parts)) {
                wrap(file.getFileName().toString().replace(".bnd", ""), parts, recipe);
            }
        }
        for (Path jar : left) {
            addOne(jar);
        }
        return names.stream().skip(before).toList();
    }

    private void addOne(Path jar) throws Exception {
        Attributes headers = headers(jar);
        String declared = headers.getValue("Bundle-SymbolicName");
        if (declared != null) {
            String name = declared.replaceFirst(";.*", "").strip();
            if (names.add(name)) {
                Files.copy(jar, plugins.resolve(name + "_" + headers.getValue("Bundle-Version") + ".jar"));
            }
            return;
        }
        Matcher maven = MAVEN_NAME.matcher(jar.getFileName().toString());
        if (!maven.matches()) {
            throw new IOException(jar + " is no bundle, and its name holds no version");
        }
        Properties recipe = new Properties();
        recipe.setProperty("Bundle-Version", (maven.group(2) + ".0.0").replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1"));
        wrap("org.testcover.wrapped." + maven.group(1), List.of(jar), recipe);
    }

    private static Attributes headers(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return file.getManifest() == null
                    ? new Attributes()
                    : file.getManifest().getMainAttributes();
        }
    }

    private void wrap(String name, List<Path> parts, Properties recipe) throws Exception {
        if (!names.add(name)) {
            return;
        }
        String version = recipe.getProperty("Bundle-Version");
        try (Analyzer bnd = new Analyzer();
                Jar merged = new Jar(name)) {
            for (Path part : parts) {
                Jar jar = new Jar(part.toFile());
                bnd.addClose(jar);
                merged.addAll(jar);
            }
            merged.remove(JarFile.MANIFEST_NAME);
            merged.remove("module-info.class");
            bnd.setJar(merged);
            bnd.setProperty("Bundle-SymbolicName", name);
            bnd.setProperty("Export-Package", "!META-INF.*,*;-noimport:=true;version=" + version);
            bnd.setProperty("Import-Package", "*;resolution:=optional");
            bnd.setProperty("-noextraheaders", "true");
            bnd.setProperty("-noimportjava", "true");
            bnd.setProperty("-nouses", "true");
            bnd.addProperties(recipe);
            merged.setManifest(bnd.calcManifest());
            merged.write(plugins.resolve(name + "_" + version + ".jar").toFile());
        }
    }
}
