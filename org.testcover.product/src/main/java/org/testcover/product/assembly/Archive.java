package org.testcover.product.assembly;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A zip file being written. Scripts stay executable, whichever system builds it. */
final class Archive implements Closeable {
    private final ZipArchiveOutputStream zip;
    private final String prefix;

    /** Every entry's name starts with {@code prefix}. */
    Archive(Path file, String prefix) throws IOException {
        this.zip = new ZipArchiveOutputStream(file);
        this.prefix = prefix;
    }

    /** Adds a file or a whole folder under this name; the empty name is the archive's top. */
    void add(String name, Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            add(name, Files.readAllBytes(source));
            return;
        }
        for (Path entry : Folders.list(source)) {
            add((name.isEmpty() ? "" : name + "/") + entry.getFileName(), entry);
        }
    }

    void add(String name, String text) throws IOException {
        add(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void add(String name, byte[] content) throws IOException {
        boolean script = content.length > 1 && content[0] == '#' && content[1] == '!';
        ZipArchiveEntry entry = new ZipArchiveEntry(prefix + name);
        entry.setUnixMode(UnixStat.FILE_FLAG | (script ? 0755 : 0644));
        zip.setLevel(name.endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        zip.putArchiveEntry(entry);
        zip.write(content);
        zip.closeArchiveEntry();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
