package org.gcore.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DeleteFilesParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileDelete;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ide.workspace.Workspace;

/**
 * The half of the server that follows the client's documents, files and settings, and publishes diagnostics. Xtext's
 * builder is not used: it knows dependencies only as cross-references, and generates while the user types.
 */
abstract class Synchronizer extends LanguageServerImpl {
    /** A request for completion comes right behind its keystroke, and so need not wait for the diagnostics. */
    private static final Executor AFTER_KEYSTROKE = CompletableFuture.delayedExecutor(10, TimeUnit.MILLISECONDS);

    final Workspace workspace = new Workspace(SourceReader.FILES, this::republish);
    final Documents documents = new Documents(workspace);
    final Runs runs = new Runs();
    private final Saves saves = new Saves(
            workspace, warning -> getLanguageClient().showMessage(new MessageParams(MessageType.Warning, warning)));
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private final AtomicLong changes = new AtomicLong();
    private volatile boolean shutDown;
    private volatile Capabilities capabilities = Capabilities.of(null);

    Capabilities capabilities() {
        return capabilities;
    }

    @Override
    @SuppressWarnings("deprecation") // Many clients still send only rootUri.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        capabilities = Capabilities.of(params.getCapabilities());
        Stream<String> roots = params.getWorkspaceFolders() == null
                ? Stream.ofNullable(params.getRootUri())
                : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
        workspace.setRoots(files(roots));
        configure(params.getInitializationOptions());
        return CompletableFuture.completedFuture(new InitializeResult(capabilities.offered(), new ServerInfo("gcore")));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (capabilities.watchesFiles()) {
            FileSystemWatcher sources = new FileSystemWatcher(Either.forLeft("**/*.gcore"));
            getLanguageClient()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "sources",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(List.of(sources))))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        super.shutdown();
        shutDown = true;
        return saves.finished().thenApply(done -> null);
    }

    /** Finishes the scripts, and stops all else. */
    void close() {
        shutDown = true;
        workspace.close();
        saves.close();
        runs.queries.close();
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server has nothing to trace, and LSP4J's default would throw.
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        update(() -> documents.open(item.getUri(), item.getVersion(), item.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        long number = apply(() -> documents.change(params.getTextDocument(), params.getContentChanges()));
        AFTER_KEYSTROKE.execute(() -> publishUnlessOutdated(number));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        update(() -> {
            documents.close(uri);
            published.remove(uri);
            getLanguageClient().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        filesChanged(Stream.of(params.getTextDocument().getUri()));
    }

    /** A closed source that another program wrote counts as saved. For an open one, the client tells when it is. */
    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        filesChanged(params.getChanges().stream()
                .filter(event -> event.getType() == FileChangeType.Deleted || !documents.isOpen(event.getUri()))
                .map(FileEvent::getUri));
    }

    @Override
    public void didDeleteFiles(DeleteFilesParams params) {
        filesChanged(params.getFiles().stream().map(FileDelete::getUri));
    }

    @Override
    public void didRenameFiles(RenameFilesParams params) {
        filesChanged(params.getFiles().stream().flatMap(rename -> Stream.of(rename.getOldUri(), rename.getNewUri())));
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        configure(params.getSettings());
        republish();
    }

    private void configure(Object json) {
        workspace.setSettings(Options.read(json, workspace.settings()));
        Options.logIns(json).ifPresent(runs::setLogIns);
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        List<Path> roots = new ArrayList<>(workspace.roots());
        roots.removeAll(files(params.getEvent().getRemoved().stream().map(WorkspaceFolder::getUri)));
        roots.addAll(files(params.getEvent().getAdded().stream().map(WorkspaceFolder::getUri)));
        workspace.setRoots(roots);
        republish();
    }

    private static List<Path> files(Stream<String> uris) {
        return uris.flatMap(uri -> Uris.file(uri).stream()).toList();
    }

    private void filesChanged(Stream<String> uris) {
        saves.changed(uris);
        republish();
    }

    /** Runs after all that the client sent before. */
    <T> CompletableFuture<T> inTurn(Supplier<T> work) {
        return getRequestManager().runRead(cancelled -> work.get());
    }

    private void republish() {
        update(() -> {});
    }

    private void update(Runnable change) {
        publishUnlessOutdated(apply(change));
    }

    /** Gives the change's number. */
    private long apply(Runnable change) {
        inTurn(() -> {
            change.run();
            return null;
        });
        return changes.incrementAndGet();
    }

    /** Where changes come faster than they are checked, only the last is. */
    private void publishUnlessOutdated(long number) {
        inTurn(() -> {
            documents.all().stream()
                    .takeWhile(document -> number == changes.get())
                    .forEach(this::publish);
            return null;
        });
    }

    private void publish(Documents.Open document) {
        List<Diagnostic> diagnostics = Problems.of(workspace.analyse(document.source())).stream()
                .map(Answers::diagnostic)
                .toList();
        PublishDiagnosticsParams params = new PublishDiagnosticsParams(document.uri(), diagnostics, document.version());
        if (!shutDown && !params.equals(published.put(document.uri(), params))) {
            getLanguageClient().publishDiagnostics(params);
        }
    }
}
