package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diagnostics, colours, hover, definition, references, rename, outline, folding and formatting. */
class NavigationTest extends OnRail {
    private static String hover(String marked) {
        Client.Document document = open(marked);
        Hover hover = Client.answer(client.texts.hover(new HoverParams(document.id, document.caret)));
        return hover == null
                ? "none"
                : hover.getContents()
                        .getRight()
                        .getValue()
                        .replaceAll("```\\w*", "")
                        .strip()
                        .replaceAll("\n+", " / ");
    }

    private static WorkspaceEdit rename(Client.Document document, String name) {
        return Client.answer(client.texts.rename(new RenameParams(document.id, document.caret, name)));
    }

    @Test
    void diagnosticsComeAndGo() {
        Client.Document document = open("// 😀\r\nSELECT '😀', person MATCH (person)");
        assertThat(document.problems()).isEmpty();
        document.type("person ", "persn ");
        assertThat(document.problems()).containsExactly("unknown-variable persn");
        assertThat(document.diagnostics().get(0).getMessage().getLeft())
                .isEqualTo("unknown variable 'persn'\ndid you mean 'person'?");
        document.type("persn", "person");
        assertThat(document.problems()).isEmpty();
    }

    @Test
    void importersFollowUnsavedText() throws IOException {
        Client.Document library = client.open(root.resolve("typed.gcore"), "GRAPH VIEW v AS (CONSTRUCT (n) MATCH (n))");
        Client.Document user = open("IMPORT 'typed.gcore'; v");
        assertThat(user.problems()).isEmpty();
        library.type("MATCH (n)", "MATCH (n) WHERE nobody");
        await().untilAsserted(() -> assertThat(user.problems()).containsExactly("bad-import 'typed.gcore'"));
        assertThat(user.diagnostics().get(0).getMessage().getLeft())
                .contains("typed.gcore:1:48: unknown variable 'nobody'");
        client.texts.didClose(new DidCloseTextDocumentParams(library.id));
        await().untilAsserted(() -> assertThat(user.problems()).isEmpty());
    }

    @Test
    void aGraphThatCannotBeReadIsAWarning() {
        Client.Document document = open("LOAD GRAPH g FROM 'missing.json'");
        await().untilAsserted(() -> assertThat(document.problems()).containsExactly("unreadable-graph 'missing.json'"));
    }

    @Test
    void coloursTellKindsAlsoInAnUnfinishedQuery() {
        Client.Document document =
                open("SELECT abs($x), n.name,\nMATCH (n:City {k=v})-[e]->(-/p<~s>/->() ON g WHERE e.");
        List<Integer> data = Client.answer(client.texts.semanticTokensFull(new SemanticTokensParams(document.id)))
                .getData();
        List<String> types = List.of("variable", "type", "property", "namespace", "macro", "function", "parameter");
        List<String> seen = new ArrayList<>();
        Position at = new Position(0, 0);
        for (int i = 0; i < data.size(); i += 5) {
            at = new Position(at.getLine() + data.get(i), (data.get(i) == 0 ? at.getCharacter() : 0) + data.get(i + 1));
            seen.add(document.textOf(new Range(at, new Position(at.getLine(), at.getCharacter() + data.get(i + 2))))
                    + " " + types.get(data.get(i + 3)) + " " + data.get(i + 4));
        }
        assertThat(seen)
                .containsExactly(
                        "abs function 0",
                        "$x parameter 0",
                        "n variable 2",
                        "name property 0",
                        "n variable 3",
                        "City type 0",
                        "k property 0",
                        "v variable 17",
                        "e variable 5",
                        "p variable 9",
                        "s macro 0",
                        "g namespace 0",
                        "e variable 4");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            SELECT ¦n MATCH (n:Country) => n: node :Country / In the default graph / Keys: name (string)
            SELECT e¦ MATCH ()-[e:a|b]->() ON db WHERE => e: edge :a|b / In the graph db
            CONSTRUCT (x:Hub)-->(¦x) => x: new node :Hub
            SELECT 1 + 2 AS x ORDER BY ¦x => x: number / Stands for 1 + 2
            SELECT p MATCH ()-/¦p<_*>/->() => p: path / In the default graph
            SELECT n MATCH (n:Cap¦ital) => :Capital / 3 nodes / Keys: language (string, several values), name (string), platforms (number)
            SELECT n.¦platforms MATCH (n) => platforms: number / On 6 nodes / Labels: Capital, City
            SELECT ¦ROUND(1) => round(number) / The nearest integer; halves round up.
            /* Hubs, *all*. */ GRAPH VIEW v AS (CONSTRUCT (:`[x](y)`)); ¦v => GRAPH VIEW v / Hubs, \\*all\\*. / Node labels: \\[x\\](y)
            PATH s = ()-->() COST 2 SELECT 1 MATCH ()-/<~¦s>/->() => PATH s = ()-->() COST 2
            SEL¦ECT 1 => none
            """)
    void hovers(String marked, String expected) {
        assertThat(hover(marked)).isEqualTo(expected);
    }

    @Test
    void highlightsOneVariableNotItsNamesake() {
        Client.Document document = open("SELECT ¦n MATCH (n) ON (CONSTRUCT (n) MATCH (n)); SELECT n MATCH (n)");
        assertThat(Client.answer(client.texts.documentHighlight(
                                new DocumentHighlightParams(document.id, document.caret)))
                        .stream()
                        .map(each -> each.getRange().getStart().getCharacter() + " " + each.getKind()))
                .containsExactly("7 Read", "16 Write");
        assertThat(Client.answer(client.texts.definition(new DefinitionParams(document.id, document.caret)))
                        .getLeft())
                .extracting(each -> each.getRange().getStart().getCharacter())
                .containsExactly(16);
    }

    @Test
    void graphsAreFoundAndRenamedAcrossImports() throws IOException {
        String library = "\nGRAPH VIEW hubs AS (CONSTRUCT ()); hubs";
        String far = "IMPORT '../user.gcore'; USE hubs; GRAPH hubs AS (g) hubs";
        String libraryUri = Files.writeString(root.resolve("the library.gcore"), library)
                .toUri()
                .toString();
        String farUri = Files.writeString(
                        Files.createDirectory(root.resolve("far")).resolve("far.gcore"), far)
                .toUri()
                .toString();
        Files.writeString(root.resolve("unrelated.gcore"), "hubs");
        Client.Document user =
                client.open(root.resolve("user.gcore"), "IMPORT 'the library.gcore'; SELECT n MATCH (n) ON hu¦bs");

        assertThat(Client.answer(client.texts.definition(new DefinitionParams(user.id, user.caret)))
                        .getLeft())
                .singleElement()
                .isEqualTo(new Location(libraryUri, new Range(new Position(1, 11), new Position(1, 15))));
        assertThat(Client.answer(client.texts.definition(new DefinitionParams(user.id, new Position(0, 10))))
                        .getLeft())
                .extracting(Location::getUri)
                .containsExactly(libraryUri);
        assertThat(Client.answer(client.texts.references(
                                new ReferenceParams(user.id, user.caret, new ReferenceContext(false))))
                        .stream()
                        .map(Location::getUri))
                .containsExactly(user.id.getUri(), libraryUri, farUri);

        Map<String, List<TextEdit>> changes = rename(user, "big hubs").getChanges();
        assertThat(changes).hasSize(3);
        assertThat(user.after(changes.get(user.id.getUri()))).endsWith("ON `big hubs`");
        assertThat(Client.applied(library, changes.get(libraryUri))).isEqualTo(library.replace("hubs", "`big hubs`"));
        assertThat(Client.applied(far, changes.get(farUri))).isEqualTo(far.replace("USE hubs", "USE `big hubs`"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            SELECT n.n AS n MATCH (¦n:n) ORDER BY n => order => SELECT `order`.n AS n MATCH (`order`:n) ORDER BY n
            PATH ¦s = (s)-->() SELECT 1 MATCH ()-/<~s>/->() => hop => PATH hop = (s)-->() SELECT 1 MATCH ()-/<~hop>/->()
            SELECT $a¦; SELECT $a + $b => c => SELECT $c; SELECT $c + $b
            """)
    void renames(String marked, String name, String expected) {
        Client.Document document = open(marked);
        assertThat(Client.answer(client.texts.prepareRename(new PrepareRenameParams(document.id, document.caret)))
                        .getSecond()
                        .getPlaceholder())
                .hasSizeLessThan(3);
        assertThat(document.after(rename(document, name).getChanges().get(document.id.getUri())))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            SELECT a MATCH (¦a)-->(b) => b => would change its meaning
            SELECT 1 MATCH (¦a) WHERE EXISTS (SELECT 1 MATCH (b)) => b => would change its meaning
            GRAPH VIEW ¦v AS (CONSTRUCT ()); db => db => would change its meaning
            SELECT $a¦ + $b => b => would change its meaning
            SELECT a MATCH (¦a) => " " => no valid name
            SELECT a MATCH (a:¦City) => b => belong to the data
            SELECT a MATCH (a) ON ¦db => b => not defined
            SELECT a MATCH (¦a) WHERE => b => syntax errors
            """)
    void refusesARenameThatIsNotSafe(String marked, String name, String reason) {
        assertThatThrownBy(() -> rename(open(marked), name)).hasMessageContaining(reason);
    }

    @Test
    void outlinesAndFolds() {
        Client.Document document = open("""
                // One
                // Two
                LOAD GRAPH g FROM 'g.json';
                GRAPH VIEW v AS (
                  PATH s = ()-->()
                    COST 1
                  g);
                SELECT n
                MATCH (n""");
        assertThat(Client.answer(client.texts.documentSymbol(new DocumentSymbolParams(document.id))))
                .extracting(each -> each.getRight().getName()
                        + each.getRight().getChildren().stream()
                                .map(DocumentSymbol::getName)
                                .toList())
                .containsExactly("g[]", "v[s]", "SELECT n MATCH (n[]");
        assertThat(Client.answer(client.texts.foldingRange(new FoldingRangeRequestParams(document.id))))
                .extracting(each -> each.getStartLine() + "-" + each.getEndLine() + " " + each.getKind())
                .containsExactly("0-1 comment", "3-6 null", "4-5 null", "7-8 null");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {"select  1 as x => 'SELECT 1 AS x\n'", "select  ( => select  ("})
    void formatsUnlessBroken(String text, String expected) {
        Client.Document document = open(text);
        assertThat(document.after(Client.answer(client.texts.formatting(
                        new DocumentFormattingParams(document.id, new FormattingOptions(2, true))))))
                .isEqualTo(expected);
    }
}
