package org.testcover.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/** Opens the files that the launcher was given; without any, an empty workspace gets the examples. */
public final class Startup implements IStartup {
    private static final String OPEN_EXAMPLES = "org.testcover.dsl.ui.openExamples";
    private static final ILog LOG = ILog.of(Startup.class);

    @Override
    public void earlyStartup() {
        Thread watcher = new Thread(Startup::watch, "TestCover inbox");
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void watch() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            new Inbox(Platform.getLocation().toPath())
                    .watch(files -> workbench.getDisplay().asyncExec(() -> open(workbench, files)));
        } catch (IOException e) {
            LOG.error("Cannot receive files from the command line", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void open(IWorkbench workbench, List<Path> files) {
        if (workbench.isClosing()) {
            return;
        }
        IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
        window.getShell().forceActive();
        try {
            if (files.isEmpty() && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
                window.getService(IHandlerService.class).executeCommand(OPEN_EXAMPLES, null);
            }
            for (Path file : files) {
                IDE.openEditorOnFileStore(
                        window.getActivePage(), EFS.getLocalFileSystem().getStore(file.toUri()));
            }
        } catch (CommandException | PartInitException e) {
            LOG.error("Cannot open " + (files.isEmpty() ? "the examples" : files), e);
        }
    }
}
