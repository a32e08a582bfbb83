package org.testcover.dsl.ui.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.progress.IProgressConstants;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Problem;
import org.testcover.dsl.run.Result;
import org.testcover.dsl.ui.Icon;
import org.testcover.dsl.ui.Plugin;
import org.testcover.dsl.ui.preferences.Preferences;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.InputException;
import org.testcover.solver.Solver;
import org.testcover.solver.decide.Question;

/** The job that reads a file and carries out its runs in turn. Cancelling it keeps the best cover so far. */
public final class Work extends Job {
    private final Path file;
    private final @Nullable String instance;

    /** Empty for a solve. */
    private final List<Question> questions;

    private volatile boolean cancelled;
    private volatile boolean hasRead;

    private Work(Path file, @Nullable String instance, List<Question> questions) {
        super((questions.isEmpty() ? "Solving " : "Deciding ") + (instance == null ? file.getFileName() : instance));
        this.file = file;
        this.instance = instance;
        this.questions = questions;
        setProperty(IProgressConstants.ICON_PROPERTY, (questions.isEmpty() ? Icon.SOLVE : Icon.DECIDE).descriptor());
    }

    /** Solves the named instance, or else all of the file's. UI thread only. */
    public static void solve(Path file, @Nullable String instance) {
        new Work(file, instance, List.of()).start();
    }

    /** UI thread only. */
    public static void decide(Path file, String instance, List<Question> questions) {
        new Work(file, instance, List.copyOf(questions)).start();
    }

    /** The work that is still reading its file, and so has no runs to show yet. */
    public static List<Work> reading() {
        return Stream.of(getJobManager().find(Work.class))
                .map(Work.class::cast)
                .filter(work -> !work.hasRead && !work.cancelled)
                .toList();
    }

    Work again() {
        return new Work(file, instance, questions);
    }

    void start() {
        try {
            Plugin.page().showView(Plugin.VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            Plugin.log("Could not show the Test Cover view", e);
        }
        schedule();
        Runs.changed();
    }

    @Override
    public boolean belongsTo(Object family) {
        return Plugin.ID.equals(family) || Work.class.equals(family);
    }

    @Override
    protected void canceling() {
        cancelled = true;
        Runs.changed();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        monitor.subTask("Reading " + file.getFileName());
        Origin origin = Origin.read(file);
        hasRead = true;
        if (cancelled) {
            return Status.CANCEL_STATUS;
        }
        List<Run> runs = new ArrayList<>();
        try {
            for (Problem problem : origin.problems(instance)) {
                questions.forEach(question -> runs.add(new Run(this, origin, problem.name(), question)));
                if (questions.isEmpty()) {
                    runs.add(new Run(this, origin, problem.name(), null));
                }
            }
        } catch (InputException e) {
            Run run =
                    new Run(this, origin, instance == null ? file.getFileName().toString() : instance, null);
            List<Diagnostic> errors = origin.input().diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .toList();
            run.fail(errors.contains(e.diagnostic()) ? errors : List.of(e.diagnostic()));
            Runs.add(List.of(run));
            return Status.OK_STATUS;
        }
        Runs.add(runs);
        runs.forEach(run -> carryOut(run, monitor));
        return cancelled ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private void carryOut(Run run, IProgressMonitor monitor) {
        if (cancelled) {
            run.enter(Run.Phase.CANCELLED);
            return;
        }
        run.enter(Run.Phase.RUNNING);
        monitor.subTask(run.instance());
        try {
            Problem problem = run.origin().input().problem(run.instance());
            Solver solver = Preferences.solver()
                    .withCancellation(() -> cancelled || !Plugin.isRunning())
                    .withNotices(run.notices()::add);
            Result result = run.question().isPresent()
                    ? problem.decide(run.question().get(), solver, true)
                    : problem.solve(solver.withProgress(best -> {
                        run.show(problem.result(best));
                        monitor.subTask(run.instance() + ": " + run.headline());
                    }));
            run.show(result);
            run.enter(cancelled ? Run.Phase.CANCELLED : Run.Phase.FINISHED);
        } catch (InputException e) {
            run.fail(List.of(e.diagnostic()));
        } catch (OutOfMemoryError e) {
            run.fail(List.of(run.origin()
                    .refusal("there is not enough memory", "use fewer threads, or give Eclipse more with -Xmx")
                    .diagnostic()));
        } catch (RuntimeException e) {
            Plugin.log(getName() + " failed", e);
            run.fail(List.of(run.origin()
                    .refusal("internal fault: " + e, "the error log has the details")
                    .diagnostic()));
        }
    }
}
