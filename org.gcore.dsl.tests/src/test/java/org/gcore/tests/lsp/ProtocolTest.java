package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the protocol asks of every server, and the settings that change scripts. */
class ProtocolTest {
    @TempDir
    Path root;

    private static int errorOf(CompletableFuture<?> request) {
        return Client.answer(request.handle((answer, failure) ->
                ((ResponseErrorException) failure).getResponseError().getCode()));
    }

    private static CodeActionParams fixes(Client.Document document, List<String> only) {
        return new CodeActionParams(
                document.id, new Range(document.caret, document.caret), new CodeActionContext(List.of(), only));
    }

    @Test
    void aPlainClientGetsFlatSymbolsAndCommandsBetweenInitializeAndShutdown() throws IOException {
        Client client = Client.connect();
        DocumentSymbolParams symbols = new DocumentSymbolParams(new TextDocumentIdentifier("untitled:a"));
        assertThat(errorOf(client.texts.documentSymbol(symbols))).isEqualTo(-32002);
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        Client.answer(client.server.initialize(params));

        Client.Document document =
                client.open("untitled:a", "GRAPH VIEW v AS (PATH p = ()-->() g); SELECT cit¦ty MATCH (city)");
        assertThat(Client.answer(client.texts.documentSymbol(symbols)))
                .hasSize(3)
                .allMatch(Either::isLeft);
        Command fix = Client.answer(client.texts.codeAction(fixes(document, List.of("quickfix"))))
                .get(0)
                .getLeft();
        Client.answer(client.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments())));
        assertThat(document.after(client.edits.get(0).getChanges().get("untitled:a")))
                .endsWith("SELECT city MATCH (city)");
        assertThat(Client.answer(client.texts.codeAction(fixes(document, List.of("source.organizeImports")))))
                .isEmpty();

        Client.answer(client.server.shutdown());
        assertThat(errorOf(client.texts.documentSymbol(symbols))).isEqualTo(-32600);
        client.exit();
    }

    @Test
    void aClosedSourceThatChangesOnDiskGetsItsScriptForTheTargetOfTheSettings() throws IOException {
        Path source = Files.writeString(root.resolve("a.gcore"), "SELECT n.name MATCH (n:Fresh)");
        try (Client client = Client.start(root, Map.of("target", "portable"))) {
            client.server
                    .getWorkspaceService()
                    .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                            List.of(new FileEvent(source.toUri().toString(), FileChangeType.Changed))));
        }
        assertThat(root.resolve("a.groovy")).content().contains("Portable Gremlin", "'Fresh'");
    }

    @Test
    void aQuoteOrABraceProposesOnlyPathsOrKeys() throws IOException {
        Files.writeString(root.resolve("lib.gcore"), "");
        try (Client client = Client.onRail(root)) {
            assertThat(triggered(client, "IMPORT '¦'")).containsExactly("lib.gcore");
            assertThat(triggered(client, "SELECT 1 MATCH (:Country {¦})")).containsExactly("name");
            assertThat(triggered(client, "SELECT 6 /¦")).isEmpty();
        }
    }

    private static List<String> triggered(Client client, String marked) {
        Client.Document document = client.open("untitled:a", marked);
        String sign = String.valueOf(marked.charAt(marked.indexOf('¦') - 1));
        CompletionParams params = new CompletionParams(
                document.id, document.caret, new CompletionContext(CompletionTriggerKind.TriggerCharacter, sign));
        return Client.answer(client.texts.completion(params)).getLeft().stream()
                .map(CompletionItem::getLabel)
                .toList();
    }
}
