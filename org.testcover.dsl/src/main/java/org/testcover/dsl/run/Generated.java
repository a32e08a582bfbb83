package org.testcover.dsl.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.testcover.dsl.generator.GeneratedFile;
import org.testcover.formats.output.OutputFile;

/**
 * A reduction, written out.
 *
 * @param fileName a name for the file, without a folder
 */
public record Generated(String fileName, String text) {
    static Generated of(GeneratedFile file) {
        return new Generated(file.name(), file.text());
    }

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
            throw new IOException(
                    "cannot write " + path
                            + ": the file there was not generated, or has been edited since; move it, or choose another folder");
        }
        return target;
    }

    private static boolean isGenerated(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.isReadable(file)
                && Files.size(file) <= Runtime.getRuntime().maxMemory() / 8
                && GeneratedFile.isGenerated(new String(Files.readAllBytes(file), UTF_8));
    }
}
