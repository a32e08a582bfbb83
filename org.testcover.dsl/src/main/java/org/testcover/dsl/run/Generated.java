package org.testcover.dsl.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.testcover.formats.output.OutputFile;

/**
 * A reduction, written out.
 *
 * @param fileName a name for the file, without a folder
 */
public record Generated(String fileName, String text) {
    private static final int HEAD_BYTES = 4_096;

    /**
     * Writes the file into the folder, which is made if need be, and returns its path.
     *
     * @throws IOException with a message for the user, also if that would replace one of the inputs or a file that the
     *     generator did not write
     */
    public Path writeInto(Path folder, Collection<Path> inputs) throws IOException {
        return writeAll(List.of(this), folder, inputs).get(0);
    }

    /** As {@link #writeInto}, but if one of the files is refused, none is written. */
    public static List<Path> writeAll(List<Generated> files, Path folder, Collection<Path> inputs) throws IOException {
        List<OutputFile> targets = new ArrayList<>();
        for (Generated file : files) {
            targets.add(file.target(folder, inputs));
        }
        for (int i = 0; i < files.size(); i++) {
            targets.get(i).write(files.get(i).text);
        }
        return targets.stream().map(OutputFile::path).toList();
    }

    private OutputFile target(Path folder, Collection<Path> inputs) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            String cause = Files.exists(folder) ? "it is not a folder" : "the folder cannot be made";
            throw new IOException("cannot write into " + folder + ": " + cause, e);
        }
        Path path = folder.resolve(fileName);
        OutputFile target = OutputFile.at(path, inputs);
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !isGenerated(path)) {
            throw new IOException("cannot write " + path
                    + ": the generator did not write the file that is there; move it, or choose another folder");
        }
        return target;
    }

    private static boolean isGenerated(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), UTF_8).isEmpty();
        }
    }
}
