package org.testcover.dsl.ide.server;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.run.Result;

/** One solve or decision, from its request to its result, with the progress that the client shows of it. */
final class Run {
    private static final long REPORT_MILLIS = 200;

    final String uri;
    /** The state of the document that it works on, unless that is a file on disk. */
    final @Nullable OpenFile file;

    private final Client client;
    private final Either<String, Integer> token;
    private final boolean clientMadeToken;
    /** Progress is sent in order, and only once the client knows the token. The work never waits for that. */
    private CompletableFuture<Void> sent = new CompletableFuture<>();

    private final CompletableFuture<List<Result>> results = new CompletableFuture<>();
    private boolean begun;
    private boolean reportDue;
    private volatile boolean cancelled;

    private volatile String status = "";

    Run(Client client, String uri, @Nullable OpenFile file, @Nullable Either<String, Integer> token) {
        this.client = client;
        this.uri = uri;
        this.file = file;
        this.clientMadeToken = token != null;
        this.token = token != null ? token : Either.forLeft("testcover-" + UUID.randomUUID());
    }

    synchronized void begin(String title) {
        if (begun) {
            return;
        }
        begun = true;
        if (clientMadeToken) {
            sent = CompletableFuture.completedFuture(null);
        } else if (client.showsProgress()) {
            sent = client.remote().createProgress(new WorkDoneProgressCreateParams(token));
        }
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        begin.setCancellable(true);
        send(begin);
    }

    /** Shows the status soon. Of several that come in quick succession, only the last is sent. */
    synchronized void report(String newStatus) {
        status = newStatus;
        if (!reportDue) {
            reportDue = true;
            CompletableFuture.delayedExecutor(REPORT_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(this::sendReport);
        }
    }

    private synchronized void sendReport() {
        reportDue = false;
        if (!hasEnded()) {
            WorkDoneProgressReport report = new WorkDoneProgressReport();
            report.setMessage(status);
            report.setCancellable(true);
            send(report);
            client.refreshLenses();
        }
    }

    /** Only the first call counts, so that a failure can always end the run. */
    synchronized void end(String lastStatus, List<Result> found) {
        if (!hasEnded()) {
            status = lastStatus;
            results.complete(found);
            WorkDoneProgressEnd end = new WorkDoneProgressEnd();
            end.setMessage(lastStatus);
            send(end);
            client.refreshLenses();
        }
    }

    private void send(WorkDoneProgressNotification value) {
        sent = sent.thenRun(() -> client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(value))));
    }

    boolean hasToken(Either<String, Integer> other) {
        return token.equals(other);
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }

    boolean hasEnded() {
        return results.isDone();
    }

    String status() {
        return status;
    }

    /** Waits for its end. Empty if it failed. */
    List<Result> results() {
        return results.join();
    }

    /** Whether it worked on the same text and data. */
    boolean isFor(@Nullable OpenFile current) {
        return file != null && current != null && file.isSameAs(current);
    }
}
