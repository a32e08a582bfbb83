package org.testcover.dsl.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/**
 * Says when files may have changed: after a change in the workspace, and when the user comes back from another
 * program, which is how changes outside the workspace are noticed. Listeners compare their own {@link Stamps}.
 */
public final class Changes {
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Job TELL =
            Background.quiet("Looking for changed files", () -> LISTENERS.forEach(Runnable::run));

    static {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> suspect(), IResourceChangeEvent.POST_CHANGE);
        Plugin.later(() -> PlatformUI.getWorkbench().getDisplay().addFilter(SWT.Activate, event -> {
            if (event.widget instanceof Shell) {
                suspect();
            }
        }));
    }

    private Changes() {}

    /** The listener is called in a job. */
    public static void listen(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void forget(Runnable listener) {
        LISTENERS.remove(listener);
    }

    public static void suspect() {
        if (Plugin.isRunning()) {
            TELL.schedule(100);
        }
    }
}
