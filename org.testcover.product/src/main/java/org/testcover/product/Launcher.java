package org.testcover.product;

import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.launcher.Main;

/** What the workbench's scripts run: starts Eclipse, or passes the files on if it runs already. */
public final class Launcher {
    private static final int RESTART = 23;

    private Launcher() {}

    /** Takes the workbench's folder, then the files to open. */
    public static void main(String[] args) {
        List<Path> files =
                Stream.of(args).skip(1).map(Path::of).map(Path::toAbsolutePath).toList();
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                System.err.println(file + ": error: " + (Files.exists(file) ? "not a file" : "no such file"));
                System.exit(1);
            }
        }
        Path workspace = workspace();
        try {
            System.exit(launch(Path.of(args[0]), workspace, files));
        } catch (IOException e) {
            System.err.println(workspace + ": error: cannot use this workspace (" + e.getMessage() + ")");
            System.err.println("  set TCOVER_WORKSPACE to a folder that you can write to");
            System.exit(1);
        }
    }

    private static Path workspace() {
        String chosen = System.getenv("TCOVER_WORKSPACE");
        return chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".testcover", "workspace")
                : Path.of(chosen).toAbsolutePath();
    }

    private static int launch(Path home, Path workspace, List<Path> files) throws IOException {
        Inbox inbox = new Inbox(workspace);
        inbox.post(files);
        try (FileLock owner = inbox.claim()) {
            if (owner == null) {
                System.err.println("Passed to the workbench that is already running on " + workspace);
                return 0;
            }
            int status = new Main().run(new String[] {"-install", home.toString(), "-data", workspace.toString()});
            if (status == RESTART || status == RESTART + 1) {
                System.err.println("Start the workbench again to finish the restart.");
                return 0;
            }
            return status == 0 ? 0 : 3;
        }
    }
}
