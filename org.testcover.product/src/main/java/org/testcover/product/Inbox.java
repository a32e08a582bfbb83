package org.testcover.product;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries the files named on a command line to the one workbench that owns a workspace, whether it is about to start
 * or has been running for hours. A request is a small file in the workspace's metadata.
 */
final class Inbox {
    private final Path folder;

    Inbox(Path workspace) throws IOException {
        folder = Files.createDirectories(workspace.resolve(".metadata").resolve("org.testcover.inbox"));
    }

    /** Makes this process the owner until the lock is released; null if another process is. */
    @Nullable
    FileLock claim() throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("owner"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock();
        if (lock == null) {
            channel.close();
        }
        return lock;
    }

    void post(List<Path> files) throws IOException {
        Path draft = Files.createTempFile(folder, "open", ".draft");
        Files.write(draft, files.stream().map(file -> file.toUri().toString()).toList());
        Files.move(draft, Path.of(draft + ".request"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Hands over each request, waiting ones first, until the thread is interrupted. */
    void watch(Consumer<List<Path>> receiver) throws IOException, InterruptedException {
        try (WatchService changes = folder.getFileSystem().newWatchService()) {
            WatchKey key = folder.register(changes, StandardWatchEventKinds.ENTRY_CREATE);
            do {
                deliver(receiver);
                changes.take().pollEvents();
            } while (key.reset());
        }
    }

    private void deliver(Consumer<List<Path>> receiver) throws IOException {
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.request")) {
            for (Path request : requests) {
                List<String> lines = Files.readAllLines(request);
                Files.delete(request);
                receiver.accept(
                        lines.stream().map(line -> Path.of(URI.create(line))).toList());
            }
        }
    }
}
