package org.testcover.dsl.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Keeps work off the UI thread. */
public final class Background {
    private static final int UNNOTICED_MILLIS = 50;

    private Background() {}

    /** A job that the user does not see. Scheduled while it runs, it runs once more. */
    public static Job quiet(String name, Runnable work) {
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                work.run();
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return Plugin.ID.equals(family);
            }
        };
        job.setSystem(true);
        job.setPriority(Job.SHORT);
        return job;
    }

    /** Runs the job once {@code millis} have passed without another call. */
    public static void debounce(Job job, long millis) {
        job.cancel();
        job.schedule(millis);
    }

    /**
     * Waits for a value that a dialog or a pop-up cannot do without. If that takes long, the workbench goes on painting
     * and offers to cancel, which gives nothing. What {@code work} throws is thrown here. UI thread only.
     */
    public static <T> Optional<T> await(String task, Supplier<? extends @Nullable T> work) {
        CompletableFuture<T> value = CompletableFuture.supplyAsync(
                work::get, step -> quiet(task, step).schedule());
        try {
            if (!arrives(value)) {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                    monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                    while (!arrives(value)) {
                        if (monitor.isCanceled()) {
                            throw new InterruptedException();
                        }
                    }
                });
            }
            return Optional.ofNullable(value.get());
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        } catch (ExecutionException | InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(task, e);
        }
    }

    private static boolean arrives(CompletableFuture<?> value) throws InterruptedException {
        try {
            value.get(UNNOTICED_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return value.isDone();
        }
    }
}
