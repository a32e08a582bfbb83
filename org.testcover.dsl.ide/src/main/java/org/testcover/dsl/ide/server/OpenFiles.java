package org.testcover.dsl.ide.server;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** The open documents. Each is checked when typing pauses, and again when one of its data files changes. */
final class OpenFiles {
    private static final long PAUSE_MILLIS = 100;
    // Not every client can watch files, and those that can watch only their workspace.
    private static final long POLL_MILLIS = 500;

    private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
    private final Set<String> checking = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Server::daemon);
    private final Client client;
    private final Executor threads;

    OpenFiles(Client client, Executor threads) {
        this.client = client;
        this.threads = threads;
        timer.scheduleWithFixedDelay(this::lookAtData, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    Optional<OpenFile> get(String uri) {
        return Optional.ofNullable(files.get(uri));
    }

    Collection<OpenFile> all() {
        return List.copyOf(files.values());
    }

    void open(OpenFile file) {
        files.put(file.uri, file);
        check(file);
    }

    void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        OpenFile changed = files.computeIfPresent(uri, (key, file) -> file.changed(version, changes));
        if (changed != null) {
            timer.schedule(() -> check(changed), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    synchronized void close(String uri) {
        files.remove(uri);
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    /** The document's state, made anew if its data has changed since the last look. */
    OpenFile refreshed(OpenFile file) {
        if (!file.hasStaleData()) {
            return file;
        }
        OpenFile fresh = new OpenFile(file.uri, file.version, file.text());
        if (files.replace(file.uri, file, fresh)) {
            check(fresh);
            client.refreshLenses();
        }
        return fresh;
    }

    void stop() {
        timer.shutdownNow();
    }

    void lookAtData() {
        files.values().forEach(file -> client.guarded(() -> refreshed(file)));
    }

    /** One check at a time for each document; the one that is running takes up any later state when it ends. */
    private void check(OpenFile file) {
        if (files.get(file.uri) != file || !checking.add(file.uri)) {
            return;
        }
        threads.execute(() -> {
            client.guarded(() -> publish(file, new Answers(client, file).diagnostics()));
            checking.remove(file.uri);
            get(file.uri).filter(latest -> latest != file).ifPresent(this::check);
        });
    }

    private synchronized void publish(OpenFile file, List<Diagnostic> diagnostics) {
        if (files.get(file.uri) == file) {
            client.remote().publishDiagnostics(new PublishDiagnosticsParams(file.uri, diagnostics, file.version));
        }
    }
}
