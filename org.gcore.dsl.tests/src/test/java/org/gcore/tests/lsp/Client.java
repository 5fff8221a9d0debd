package org.gcore.tests.lsp;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.structure.T;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.gcore.dsl.ide.lsp.ServerStart;
import org.gcore.tests.support.Gcore;

/** An editor that talks to the server over the protocol. In a text, ¦ marks the caret. */
final class Client implements LanguageClient, AutoCloseable {
    static final Path RAIL = Gcore.ROOT.resolve("examples/rail.json");

    /** The requests that are the server's own, as the extension sends them. */
    interface Server extends LanguageServer {
        @JsonRequest("gcore/gremlin")
        CompletableFuture<String> gremlin(TextDocumentIdentifier document);

        @JsonRequest("gcore/diagrams")
        CompletableFuture<JsonElement> diagrams(TextDocumentPositionParams params);

        @JsonRequest("gcore/gesture")
        CompletableFuture<JsonElement> gesture(Map<String, Object> params);

        @JsonRequest("gcore/runnable")
        CompletableFuture<List<Range>> runnable(TextDocumentIdentifier document);

        @JsonRequest("gcore/needs")
        CompletableFuture<JsonElement> needs(Map<String, Object> params);

        @JsonRequest("gcore/run")
        CompletableFuture<JsonElement> run(Map<String, Object> params);

        @JsonRequest("gcore/graphs")
        CompletableFuture<JsonElement> graphs(Map<String, Object> none);

        @JsonRequest("gcore/contents")
        CompletableFuture<JsonElement> contents(Map<String, Object> params);

        @JsonRequest("gcore/export")
        CompletableFuture<Void> export(Map<String, Object> params);
    }

    final Server server;
    final TextDocumentService texts;
    final List<String> messages = new CopyOnWriteArrayList<>();
    final List<WorkspaceEdit> edits = new CopyOnWriteArrayList<>();
    final List<String> registrations = new CopyOnWriteArrayList<>();
    private final Map<String, PublishDiagnosticsParams> diagnostics = new ConcurrentHashMap<>();
    private final Map<String, Document> documents = new HashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final OutputStream out;
    private int versions;

    Client(InputStream in, OutputStream out) {
        this.out = out;
        Launcher<Server> launcher = Launcher.createLauncher(this, Server.class, in, out, threads, consumer -> consumer);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        texts = server.getTextDocumentService();
    }

    /** With a server in this process, which is not initialized yet. */
    static Client connect() throws IOException {
        Pipe requests = Pipe.open();
        Pipe answers = Pipe.open();
        Client client =
                new Client(Channels.newInputStream(answers.source()), Channels.newOutputStream(requests.sink()));
        new Thread(() -> ServerStart.serve(
                        Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink())))
                .start();
        return client;
    }

    static Client start(Path root, Map<String, Object> settings) throws IOException {
        Client client = connect();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new Gson().fromJson("""
                {textDocument: {completion: {completionItem: {snippetSupport: true}}, hover: {contentFormat: ['markdown']},
                  documentSymbol: {hierarchicalDocumentSymbolSupport: true},
                  codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}}},
                 workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}""", ClientCapabilities.class));
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "root")));
        params.setInitializationOptions(settings);
        answer(client.server.initialize(params));
        client.server.initialized(new InitializedParams());
        return client;
    }

    /** With the rail graph as the default graph, and its schema read. */
    static Client onRail(Path root) throws IOException {
        Client client = start(root, Map.of("defaultGraph", RAIL.toString()));
        Document probe = client.open("untitled:probe", "SELECT n MATCH (n:None)");
        await().until(() -> !probe.problems().isEmpty());
        return client;
    }

    static <T> T answer(CompletableFuture<T> request) {
        return request.orTimeout(2, TimeUnit.MINUTES).join();
    }

    static JsonNode tree(CompletableFuture<JsonElement> request) {
        return Gcore.json(answer(request).toString());
    }

    Document open(Path file, String marked) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, marked.replace("¦", ""));
        return open(file.toUri().toString(), marked);
    }

    /** Or sets the text of one that is open. */
    Document open(String uri, String marked) {
        Document document = documents.computeIfAbsent(uri, Document::new);
        document.set(marked);
        return document;
    }

    final class Document {
        final TextDocumentIdentifier id;
        String text;
        Position caret;
        private int version;

        Document(String uri) {
            id = new TextDocumentIdentifier(uri);
        }

        void set(String marked) {
            boolean open = text != null;
            text = marked.replace("¦", "");
            caret = position(Math.max(0, marked.indexOf('¦')));
            version = ++versions;
            if (open) {
                change(new TextDocumentContentChangeEvent(text));
            } else {
                texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(id.getUri(), "gcore", version, text)));
            }
        }

        /** Replaces the first place of a text, as a change of that range alone. */
        void type(String old, String fresh) {
            int start = text.indexOf(old);
            Range range = new Range(position(start), position(start + old.length()));
            text = text.substring(0, start) + fresh + text.substring(start + old.length());
            version = ++versions;
            change(new TextDocumentContentChangeEvent(range, fresh));
        }

        private void change(TextDocumentContentChangeEvent change) {
            texts.didChange(new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(id.getUri(), version), List.of(change)));
        }

        void save(Path file) throws IOException {
            Files.writeString(file, text);
            texts.didSave(new DidSaveTextDocumentParams(id));
        }

        private Position position(int offset) {
            return new org.eclipse.xtext.ide.server.Document(0, text).getPosition(offset);
        }

        /** The last that were published for the text as it is now. */
        List<Diagnostic> diagnostics() {
            return await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .atMost(Duration.ofMinutes(1))
                    .until(
                            () -> diagnostics.getOrDefault(id.getUri(), new PublishDiagnosticsParams()),
                            last -> Objects.equals(last.getVersion(), version))
                    .getDiagnostics();
        }

        /** Each as its code and the text that it marks. */
        List<String> problems() {
            return diagnostics().stream()
                    .map(each -> each.getCode().getLeft() + " " + textOf(each.getRange()))
                    .toList();
        }

        String textOf(Range range) {
            return new org.eclipse.xtext.ide.server.Document(0, text).getSubstring(range);
        }

        String after(List<? extends TextEdit> edits) {
            return applied(text, edits);
        }
    }

    static String applied(String text, List<? extends TextEdit> edits) {
        List<TextEdit> backwards = new ArrayList<>(edits);
        backwards.sort(Comparator.comparing(
                        (TextEdit edit) -> edit.getRange().getStart().getLine())
                .thenComparing(edit -> edit.getRange().getStart().getCharacter()));
        Collections.reverse(backwards);
        return new org.eclipse.xtext.ide.server.Document(0, text)
                .applyChanges(backwards)
                .getContents();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        diagnostics.put(params.getUri(), params);
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
        params.getRegistrations().forEach(each -> registrations.add(each.getMethod()));
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        edits.add(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void showMessage(MessageParams params) {
        messages.add(params.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void logMessage(MessageParams params) {
        messages.add(params.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException();
    }

    /** All scripts are written once this returns. */
    @Override
    public void close() {
        answer(server.shutdown());
        exit();
    }

    void exit() {
        server.exit();
        threads.shutdown();
        try {
            out.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
