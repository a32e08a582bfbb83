package org.testcover.dsl.ui.runs;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Decided;
import org.testcover.dsl.run.Result;
import org.testcover.dsl.run.Solved;
import org.testcover.formats.text.Diagnostic;
import org.testcover.solver.decide.Question;

/** One solve, or one question, from waiting its turn to its result. Its job writes it, and any thread may read it. */
public final class Run {
    private final Work work;
    private final Origin origin;
    private final String instance;
    private final @Nullable Question question;
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private volatile Phase phase = Phase.WAITING;
    private volatile long started;
    private volatile @Nullable Result result;
    private volatile List<Diagnostic> errors = List.of();
    private volatile boolean stale;

    /** How far a run has come. A cancelled one has the best result so far, if it had started. */
    public enum Phase {
        WAITING,
        RUNNING,
        FINISHED,
        CANCELLED,
        FAILED
    }

    Run(Work work, Origin origin, String instance, @Nullable Question question) {
        this.work = work;
        this.origin = origin;
        this.instance = instance;
        this.question = question;
    }

    public Origin origin() {
        return origin;
    }

    /** The instance's name; the file's, if the file was too broken to tell its instances. */
    public String instance() {
        return instance;
    }

    /** Empty for a solve. */
    public Optional<Question> question() {
        return Optional.ofNullable(question);
    }

    public Phase phase() {
        return phase;
    }

    public boolean isActive() {
        return phase == Phase.WAITING || phase == Phase.RUNNING;
    }

    public Duration sinceStart() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** While it runs, the best cover so far. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** Why it failed. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** What the solver had to say, such as that an engine could not be loaded. */
    public List<String> notices() {
        return notices;
    }

    public boolean isStale() {
        return stale;
    }

    public List<String> chosenTests() {
        Result now = result;
        if (now instanceof Solved solved) {
            return solved.solution().tests();
        }
        return now instanceof Decided decided ? decided.decision().tests() : List.of();
    }

    /** The result in one short line. */
    public String headline() {
        return result().map(Result::headline)
                .orElseGet(() -> (question == null ? "" : question + ": ")
                        + switch (phase) {
                            case WAITING -> "waiting";
                            case RUNNING -> "searching";
                            case FAILED -> "failed";
                            case FINISHED, CANCELLED -> "cancelled";
                        });
    }

    /** The headline, and whether it is still to change or out of date. */
    public String summary() {
        return headline() + (phase == Phase.RUNNING ? " …" : "") + (stale ? " (stale)" : "");
    }

    /** Stops this run, and those that were started with it. */
    public void cancel() {
        work.cancel();
    }

    public void repeat() {
        if (phase == Phase.FAILED) {
            work.again().start();
        } else if (question == null) {
            Work.solve(origin.file(), instance);
        } else {
            Work.decide(origin.file(), instance, List.of(question));
        }
    }

    /** Puts a better or a fuller result in place of the present one. */
    public void show(Result fresh) {
        result = fresh;
        Runs.changed();
    }

    void enter(Phase next) {
        if (next == Phase.RUNNING) {
            started = System.nanoTime();
        }
        phase = next;
        Runs.changed();
    }

    void fail(List<Diagnostic> reasons) {
        errors = List.copyOf(reasons);
        result = null;
        enter(Phase.FAILED);
    }

    void setStale(boolean isStale) {
        if (stale != isStale) {
            stale = isStale;
            Runs.changed();
        }
    }

    boolean asksTheSameAs(Run other) {
        return instance.equals(other.instance) && question().equals(other.question());
    }
}
