package org.testcover.dsl.ide.server;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** The language server's entry point. */
public final class Server {
    private Server() {}

    /**
     * Serves one client until it says {@code exit} or closes the input. From then on {@code System.out} leads to
     * standard error, since Xtext logs to it and the client must read nothing but protocol.
     *
     * @return the exit code: 1 for an {@code exit} without a {@code shutdown}, as the protocol asks, and otherwise 0
     */
    public static int run(InputStream in, OutputStream out) {
        System.setOut(System.err);
        // Generating classes for so few objects only slows the start, and newer JDKs warn of how it is done.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        ExecutorService threads = Executors.newCachedThreadPool(Server::daemon);
        TestCoverServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(binder -> {
                            binder.bind(ExecutorService.class).toInstance(threads);
                            binder.bind(IRequestManager.class).to(Requests.class);
                            // Names are local to their file, so there is no workspace to scan, index or build.
                            binder.bind(IResourceServiceProvider.Registry.class)
                                    .toInstance(IResourceServiceProvider.Registry.INSTANCE);
                        }))
                .getInstance(TestCoverServer.class);
        Unanswered unanswered = new Unanswered();
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, unanswered::counting);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture<Integer> closed = CompletableFuture.supplyAsync(() -> awaitEnd(listening), threads);
        try {
            return closed.applyToEither(server.exited(), code -> server.exited().getNow(code))
                    .join();
        } finally {
            server.stop();
            unanswered.drain();
        }
    }

    private static int awaitEnd(Future<Void> listening) {
        try {
            listening.get();
            return 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 0;
        } catch (ExecutionException e) {
            System.err.println("tcover lsp: the connection broke: " + e.getCause());
            return 1;
        }
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tcover-lsp");
        thread.setDaemon(true);
        return thread;
    }
}
