package org.testcover.product.inside;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The half of {@code WorkbenchRun} that lives in the workbench: runs the tests beside the UI thread, so that they can
 * drive modal dialogs, writes a file for each result, and closes the workbench.
 */
public final class Runner implements IStartup, TestExecutionListener {
    private final Path results = Path.of(System.getProperty("tcover.results"));
    private int count;

    @Override
    public void earlyStartup() {
        // An error is to reach the log, not a dialog that nobody closes.
        ErrorDialog.AUTOMATED_MODE = true;
        SafeRunnable.setIgnoreErrors(true);
        Thread thread = new Thread(this::runAndClose, "JUnit");
        thread.setContextClassLoader(Runner.class.getClassLoader());
        thread.start();
    }

    private void runAndClose() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(Stream.of(System.getProperty("tcover.tests")
                                                    .split(","))
                                            .map(Runner::selector)
                                            .toList())
                                    .build(),
                            this);
            Files.createFile(Path.of(results + ".complete"));
        } catch (IOException | RuntimeException | LinkageError e) {
            ILog.get().error("The tests could not be run", e);
        } finally {
            workbench.getDisplay().asyncExec(() -> {
                for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
                    window.getActivePage().closeAllEditors(false);
                }
                workbench.close();
            });
        }
    }

    private static DiscoverySelector selector(String name) {
        return name.contains("#") ? DiscoverySelectors.selectMethod(name) : DiscoverySelectors.selectClass(name);
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        write(test, "SKIPPED", reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() || result.getThrowable().isPresent()) {
            StringWriter trace = new StringWriter();
            result.getThrowable().ifPresent(cause -> cause.printStackTrace(new PrintWriter(trace)));
            write(test, result.getStatus().name(), trace.toString());
        }
    }

    private void write(TestIdentifier test, String status, String detail) {
        String owner = test.getSource().orElse(null) instanceof MethodSource method
                ? method.getJavaClass().getSimpleName() + "."
                : "";
        String name = (owner + test.getDisplayName()).replaceAll("\\R", " ");
        try {
            Files.writeString(results.resolve("%05d".formatted(count++)), name + "\n" + status + "\n" + detail);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
