package org.testcover.dsl.ui.runs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.ui.Background;
import org.testcover.dsl.ui.Changes;
import org.testcover.dsl.ui.Locations;
import org.testcover.dsl.ui.Plugin;

/** The runs of this session, oldest first, and the one that the view shows. */
public final class Runs {
    /** Each holds its instance, which may be large. */
    private static final int MOST_KEPT = 30;

    /** Bounds may improve thousands of times a second; listeners hear of it this many milliseconds apart at most. */
    private static final int BEAT = 120;

    private static final List<Run> ALL = new CopyOnWriteArrayList<>();
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Job TELL =
            Background.quiet("Showing results", () -> Plugin.later(() -> LISTENERS.forEach(Runnable::run)));
    private static final IDocumentListener EDITS = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            Changes.suspect();
        }
    };

    private static volatile @Nullable Run shown;

    static {
        Changes.listen(Runs::review);
    }

    private Runs() {}

    /** The listener is called on the UI thread. */
    public static void listen(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void forget(Runnable listener) {
        LISTENERS.remove(listener);
    }

    public static List<Run> all() {
        return List.copyOf(ALL);
    }

    public static List<Run> of(Path file) {
        return ALL.stream().filter(run -> run.origin().file().equals(file)).toList();
    }

    public static Optional<Run> shown() {
        return Optional.ofNullable(shown);
    }

    public static void show(Run run) {
        shown = run;
        changed();
    }

    /** Whether this is the run whose tests are marked in its instance: the one in the view, or else the latest. */
    public static boolean isShownFor(Run run) {
        List<Run> rivals = of(run.origin().file()).stream()
                .filter(other -> other.instance().equals(run.instance()))
                .toList();
        return shown().filter(rivals::contains)
                .map(run::equals)
                .orElseGet(() -> rivals.indexOf(run) == rivals.size() - 1);
    }

    public static synchronized void clear() {
        ALL.forEach(Run::cancel);
        ALL.clear();
        shown = null;
        changed();
    }

    /** New runs on one file take the place of those that asked the same, and of its failed and stale ones. */
    static synchronized void add(List<Run> fresh) {
        for (Run old : of(fresh.get(0).origin().file())) {
            boolean outdated = old.phase() == Run.Phase.FAILED || (old.isStale() && !old.isActive());
            if (fresh.stream().anyMatch(old::asksTheSameAs)) {
                if (old.isActive()) {
                    old.cancel();
                }
                ALL.remove(old);
            } else if (outdated && fresh.get(0).phase() != Run.Phase.FAILED) {
                ALL.remove(old);
            }
        }
        int excess = Math.max(0, ALL.size() + fresh.size() - MOST_KEPT);
        ALL.removeAll(ALL.stream().filter(run -> !run.isActive()).limit(excess).toList());
        ALL.addAll(fresh);
        show(fresh.get(0));
        Changes.suspect();
    }

    static void changed() {
        if (Plugin.isRunning()) {
            TELL.schedule(BEAT);
        }
    }

    private static void review() {
        Map<Origin, Boolean> current = new HashMap<>();
        for (Run run : ALL) {
            // A document takes a listener only once, and drops it when it is closed.
            Locations.buffer(run.origin().file())
                    .ifPresent(buffer -> buffer.getDocument().addDocumentListener(EDITS));
            run.setStale(!current.computeIfAbsent(run.origin(), Origin::isCurrent));
        }
    }
}
