package org.testcover.dsl.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The state of some files on disk, to tell later whether any has changed, come or gone. */
public record Stamps(Map<Path, String> stamps) {
    public static final Stamps NONE = of(List.of());

    public static Stamps of(Collection<Path> files) {
        return new Stamps(files.stream().distinct().collect(Collectors.toMap(file -> file, Stamps::stamp)));
    }

    public boolean areCurrent() {
        return equals(of(stamps.keySet()));
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException missing) {
            return "";
        }
    }
}
