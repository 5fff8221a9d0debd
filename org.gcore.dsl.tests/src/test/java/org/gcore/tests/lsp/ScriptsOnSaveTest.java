package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import groovy.lang.GroovyShell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DeleteFilesParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileDelete;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptsOnSaveTest {
    @TempDir
    Path root;

    private static String uri(Path file) {
        return file.toUri().toString();
    }

    private Path compiled(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Path source = Files.writeString(root.resolve(name), text);
        assertThat(Gcore.command("compile", source).status()).isZero();
        return source;
    }

    @Test
    void typingWritesNothingAndSavingWritesWhatCompileWould() throws IOException {
        Path source = root.resolve("a.gcore");
        try (Client client = Client.start(root, Map.of())) {
            Client.Document document = client.open(source, "SELECT n MATCH (n:Old)");
            document.type("Old", "Typed");
            assertThat(Client.answer(client.server.gremlin(document.id))).contains("hasLabel('Typed')");
        }
        assertThat(root.toFile().list()).containsExactly("a.gcore");
        try (Client client = Client.start(root, Map.of())) {
            client.open(source, "SELECT n MATCH (n:Saved)").save(source);
        }
        assertThat(Gcore.command("compile", "--check", root)).isEqualTo(new Gcore.Outcome(0, "", ""));
    }

    @Test
    void aBrokenSourceMakesItsScriptFailUntilItIsMended() throws IOException {
        Path source = compiled("a.gcore", "SELECT 1 + 1 AS x");
        Path script = root.resolve("a.groovy");
        String good = Files.readString(script);
        try (Client client = Client.start(root, Map.of())) {
            Client.Document document = client.open(source, "SELECT 1 +");
            document.save(source);
            document.save(source);
            assertThat(Client.answer(client.server.gremlin(document.id))).contains("line 1: expected an expression");
        }
        assertThat(script).content().containsOnlyOnce("throw new");
        assertThatThrownBy(() -> new GroovyShell().evaluate(script.toFile())).hasMessageContaining("out of date");
        try (Client client = Client.start(root, Map.of())) {
            client.open(source, "SELECT 1 + 1 AS x").save(source);
        }
        assertThat(script).hasContent(good);
    }

    @Test
    void savingAnImportRenewsItsUsersFromWhatIsSaved() throws IOException {
        Path library = compiled("lib/views.gcore", "GRAPH VIEW v AS (CONSTRUCT (:Old))");
        Path middle = compiled("middle.gcore", "IMPORT 'lib/views.gcore'; v");
        compiled("far/user.gcore", "import /* it */ '../middle.gcore'; v");
        Files.writeString(root.resolve("unrelated.gcore"), "// IMPORT 'lib/views.gcore'\nSELECT 1");
        try (Client client = Client.start(root, Map.of())) {
            client.open(uri(middle), "SELECT 'unsaved'");
            client.open(library, "GRAPH VIEW v AS (CONSTRUCT (:Fresh))").save(library);
        }
        assertThat(root.resolve("far/user.groovy")).content().contains("Fresh");
        assertThat(root.resolve("middle.groovy")).content().contains("Fresh").doesNotContain("unsaved");
        assertThat(root.resolve("unrelated.groovy")).doesNotExist();
    }

    @Test
    void deletingAndRenamingTakeTheScriptAlong() throws IOException {
        Path gone = compiled("gone.gcore", "SELECT 1");
        Path old = compiled("old.gcore", "SELECT 2");
        Path replaced = compiled("replaced.gcore", "SELECT 3");
        Path folder = compiled("lib/views.gcore", "GRAPH VIEW v AS (g)").getParent();
        compiled("user.gcore", "IMPORT 'lib/views.gcore'; v");
        try (Client client = Client.start(root, Map.of())) {
            await().until(() -> client.registrations.contains("workspace/didChangeWatchedFiles"));
            WorkspaceService files = client.server.getWorkspaceService();
            Files.delete(gone);
            // Some programs save by deleting a file and writing it anew.
            files.didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(
                    new FileEvent(uri(gone), FileChangeType.Deleted),
                    new FileEvent(uri(replaced), FileChangeType.Deleted))));
            files.didRenameFiles(new RenameFilesParams(
                    List.of(new FileRename(uri(old), uri(Files.move(old, root.resolve("new.gcore")))))));
            Files.move(folder, root.resolve(".trash"));
            files.didDeleteFiles(new DeleteFilesParams(List.of(new FileDelete(uri(folder)))));
        }
        assertThat(root.toFile().list((parent, name) -> name.endsWith(".groovy")))
                .containsExactlyInAnyOrder("new.groovy", "replaced.groovy", "user.groovy");
        assertThat(root.resolve("user.groovy")).content().contains("out of date");
    }

    @Test
    void somebodysOwnFileIsNeverTouched() throws IOException {
        Path own = Files.writeString(root.resolve("a.groovy"), "println 'mine'");
        Path source = root.resolve("a.gcore");
        try (Client client = Client.start(root, Map.of())) {
            client.open(source, "SELECT 1").save(source);
            await().untilAsserted(() -> assertThat(client.messages)
                    .singleElement()
                    .asString()
                    .contains("a.groovy was not generated by gcore"));
        }
        try (Client client = Client.start(root, Map.of())) {
            client.open(source, "SELECT (").save(source);
        }
        try (Client client = Client.start(root, Map.of())) {
            Files.delete(source);
            client.server
                    .getWorkspaceService()
                    .didDeleteFiles(new DeleteFilesParams(List.of(new FileDelete(uri(source)))));
        }
        assertThat(own).hasContent("println 'mine'");
    }

    @Test
    void canBeSwitchedOff() throws IOException {
        Path source = root.resolve("a.gcore");
        try (Client client = Client.start(root, Map.of())) {
            client.server
                    .getWorkspaceService()
                    .didChangeConfiguration(
                            new DidChangeConfigurationParams(Map.of("gcore", Map.of("generateOnSave", false))));
            client.open(source, "SELECT 1").save(source);
        }
        assertThat(root.resolve("a.groovy")).doesNotExist();
    }
}
