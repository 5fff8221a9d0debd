package org.gcore.dsl.ide.lsp;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.gcore.engine.Threads;

/** Sets Xtext's language server up, and serves one client. */
public final class ServerStart {
    private ServerStart() {}

    /** Gives the exit status when the client exits or goes away: 0 if it asked for a shutdown first. */
    public static int serve(InputStream in, OutputStream out) {
        Ending ending = new Ending();
        GCoreServer server = Guice.createInjector(
                        Modules.override(new ServerModule()).with(binder -> {
                            binder.bind(ILanguageServerShutdownAndExitHandler.class)
                                    .toInstance(ending);
                            binder.bind(IRequestManager.class).to(InOrder.class);
                        }))
                .getInstance(GCoreServer.class);
        ExecutorService connection = Executors.newCachedThreadPool(Threads.named("gcore connection"));
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(connection)
                .wrapMessages(new Lifecycle()::wrap)
                .create();
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        connection.submit(() -> {
            try {
                return listening.get();
            } finally {
                ending.exit();
            }
        });
        int status = ending.status.join();
        server.close();
        connection.shutdown();
        return status;
    }

    private static final class Ending implements ILanguageServerShutdownAndExitHandler {
        final CompletableFuture<Integer> status = new CompletableFuture<>();
        private volatile boolean orderly;

        @Override
        public void shutdown() {
            orderly = true;
        }

        @Override
        public void exit() {
            status.complete(orderly ? 0 : 1);
        }
    }

    /** One request at a time, as models are not for several threads. Only the client cancels one: a keystroke does not. */
    static final class InOrder extends RequestManager {
        @Inject
        InOrder(OperationCanceledManager cancellation) {
            super(Executors.newSingleThreadExecutor(Threads.named("gcore requests")), cancellation);
        }

        @Override
        protected void addRequest(AbstractRequest<?> request) {
            // Xtext keeps requests only to cancel them at the next write.
        }
    }
}
