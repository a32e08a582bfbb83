package org.testcover.product.assembly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A bundle in a plugins folder, which by Eclipse's convention is the jar or folder {@code name_version}. */
public record Bundle(String name, String version, Path path) {
    /** The bundles in a folder, in name order. */
    public static List<Bundle> in(Path plugins) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path path : Folders.list(plugins)) {
            String[] parts = path.getFileName().toString().split("_(?=\\d+\\.\\d+)", 2);
            bundles.add(new Bundle(parts[0], parts[1].replaceFirst("\\.jar$", ""), path));
        }
        return bundles;
    }

    /** The bundle of this name in a folder. */
    public static Bundle named(String name, Path plugins) throws IOException {
        return in(plugins).stream()
                .filter(bundle -> bundle.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException(plugins + " has no bundle " + name));
    }

    String fileName() {
        return path.getFileName().toString();
    }
}
