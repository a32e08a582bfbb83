package org.testcover.dsl.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.concurrent.ExecutorService;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.service.OperationCanceledManager;

/** Xtext's request queue. Each request reads an immutable state, so an edit need not cancel or wait for any. */
@Singleton
final class Requests extends RequestManager {
    @Inject
    Requests(ExecutorService threads, OperationCanceledManager cancellations) {
        super(threads, cancellations);
    }

    @Override
    protected void addRequest(AbstractRequest<?> request) {
        // Only a write empties the list of requests to cancel, and there are no writes.
    }
}
