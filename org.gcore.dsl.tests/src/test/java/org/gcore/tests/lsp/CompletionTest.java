package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.gcore.dsl.ide.services.Snippet;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends OnRail {
    private static List<CompletionItem> items(Client.Document document) {
        return Client.answer(client.texts.completion(new CompletionParams(document.id, document.caret)))
                .getLeft();
    }

    private static String labels(Client.Document document, CompletionItemKind kind) {
        return items(document).stream()
                .filter(item -> item.getKind() == kind)
                .map(CompletionItem::getLabel)
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            MATCH (n:¦ => Class => Capital, City, Country
            SELECT n MATCH (n:Ci¦)-->(m) => Class => Capital, City
            MATCH (n)-[:¦ => Class => in, sleeper, train
            MATCH (n)-/p<(:train :¦ => Class => in, sleeper, train
            MATCH (n)-/<@(x:¦ => Class => Capital, City, Country
            MATCH ()-[e]->() WHERE e:¦ => Class => in, sleeper, train
            SELECT n.¦ MATCH (n:Country) => Property => name
            SELECT n.¦ MATCH (n:City) => Property => language, name, platforms
            SELECT m., lower(t.¦ MATCH (m)-[t:train]->( => Property => minutes
            MATCH (n:Country {¦ => Property => name
            MATCH (n:Country) WHERE n.¦ SELECT 1 MATCH (x); SELECT 2 => Property => name
            SELECT [c IN edges(p) | c.¦] MATCH ()-/p<_*>/->() => Property => minutes
            PATH s = ()-[t:train]->() COST t.¦ SELECT a MATCH (a)-/<~s>/->() => Property => minutes
            CONSTRUCT (n) SET n.¦ MATCH (n:Country) => Property => name
            CONSTRUCT (n {size := 1}) WHEN n.¦ MATCH (n:Country) => Property => name, size
            SELECT 'a'.¦ => Property => ""
            GRAPH VIEW v AS (CONSTRUCT (c)-[:near {km := 1}]->(:Hub) MATCH (c:Country)); MATCH (n:¦) ON v => Class => Country, Hub
            GRAPH VIEW v AS (CONSTRUCT (c) SET c.`a b` := 1 MATCH (c:Country)); USE v; SELECT n.¦ MATCH (n) => Property => `a b`, name
            GRAPH a AS (CONSTRUCT ()-[:x]->()) MATCH ()-[:¦]->() ON (a UNION CONSTRUCT ()-[:y]->()) => Class => x, y
            SELECT 1 MATCH (a:Mine)-[:other]->(b) ON db, (c:¦) ON db => Class => Mine
            SELECT ¦ MATCH (a)-[e]->(`order`) => Variable => `order`, a, e
            MATCH (a)-[e]->(b), (¦ => Variable => a, b
            CONSTRUCT (x)-[¦ MATCH (a)-[e]->(b) => Variable => e
            SELECT 1 MATCH (z); MATCH (a) WHERE EXISTS (SELECT 1 MATCH (b) WHERE ¦ => Variable => a, b
            MATCH (a) WHERE EXISTS (SELECT 1 MATCH (b)) AND ¦ => Variable => a
            MATCH (a) ON (CONSTRUCT (b) MATCH (b) WHERE ¦ => Variable => b
            SELECT a.name AS n MATCH (a) ORDER BY ¦ => Variable => a, n
            SELECT a.name AS ¦ MATCH (a) => Variable => ""
            LOAD GRAPH f FROM 'f'; GRAPH l AS (f) MATCH (a) ON ¦; GRAPH VIEW later AS (f) => Module => f, l
            PATH ride = ()-->() MATCH (a)-/<~¦ => Reference => ride
            SELECT CAST(1 AS ¦ => TypeParameter => BOOLEAN, DATE, FLOAT, INTEGER, STRING, TIMESTAMP
            SELECT $low + $¦ => Constant => $low
            ¦ => Keyword => CONSTRUCT, GRAPH, GRAPH TYPE, GRAPH VIEW, IMPORT, LOAD GRAPH, MATCH, PATH, SELECT, TARGET portable, USE
            MATCH (n) ¦ => Keyword => CONSTRUCT, ON, OPTIONAL, SELECT, WHERE
            SELECT n MATCH (n) ON g wh¦ => Keyword => GROUP BY, HAVING, INTERSECT, LIMIT, MINUS, OFFSET, OPTIONAL, ORDER BY, UNION, UNION ALL, WHERE
            MATCH (n)-/¦ => Keyword => ALL, ALL SHORTEST, ALL SIMPLE, COST, SHORTEST
            MATCH (n:¦ => Keyword => ""
            SELECT 'a¦b' => Keyword => ""
            SELECT 1 // ¦ => Keyword => ""
            """)
    void knowsItsPlace(String marked, CompletionItemKind kind, String expected) {
        assertThat(labels(open(marked), kind)).isEqualTo(expected);
    }

    @Test
    void replacesTheWordAndDescribesTheData() {
        Client.Document document = open("SELECT '😀' AS x MATCH (n:Ca¦t)");
        CompletionItem item = items(document).get(0);
        assertThat(document.after(List.of(item.getTextEdit().getLeft())))
                .isEqualTo("SELECT '😀' AS x MATCH (n:Capital)");
        assertThat(item.getDetail()).isEqualTo("3 nodes");
    }

    @Test
    void offersFunctionsWithTheirManual() {
        assertThat(items(open("SELECT sub¦")))
                .filteredOn(item -> "substring".equals(item.getLabel()))
                .singleElement()
                .satisfies(item -> {
                    assertThat(item.getDetail()).isEqualTo("substring(string, from, [length])");
                    assertThat(item.getInsertTextFormat()).isEqualTo(InsertTextFormat.Snippet);
                    assertThat(item.getTextEdit().getLeft().getNewText()).isEqualTo("substring(${1:})");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"¦", "SELECT ¦"})
    void snippetsAreValid(String marked) {
        assertThat(items(open(marked)))
                .filteredOn(item -> item.getKind() == CompletionItemKind.Snippet)
                .hasSizeGreaterThan(2)
                .allSatisfy(item -> {
                    String text = marked.replace(
                            "¦",
                            new Snippet(item.getTextEdit().getLeft().getNewText())
                                    .expand()
                                    .text());
                    assertThat(Gcore.compile(text + (text.startsWith("PATH") ? " SELECT 1" : ""))
                                    .hasErrors())
                            .isFalse();
                });
    }

    @Test
    void offersFilesForImports() throws IOException {
        Files.writeString(Files.createDirectories(root.resolve("lib")).resolve("views.gcore"), "");
        Files.writeString(root.resolve("lib/data.json"), "");
        assertThat(labels(open("IMPORT 'lib/v¦'"), CompletionItemKind.File)).isEqualTo("views.gcore");
        assertThat(labels(open("LOAD GRAPH g FROM 'lib/¦"), CompletionItemKind.File))
                .isEqualTo("data.json");
    }

    @Test
    void readsALoadedGraphAgainWhenItChanges() throws IOException {
        Path graph = Files.writeString(root.resolve("g.json"), "{\"nodes\": [{\"id\": 1, \"labels\": [\"Old\"]}]}");
        Files.writeString(root.resolve("loads.gcore"), "LOAD GRAPH g FROM 'g.json'");
        Client.Document document = open("IMPORT 'loads.gcore'; SELECT n MATCH (n:¦Old) ON g");
        await().untilAsserted(() ->
                assertThat(labels(document, CompletionItemKind.Class)).isEqualTo("Old"));
        Files.writeString(graph, "{\"nodes\": [{\"id\": 1, \"labels\": [\"Newer\"]}]}");
        await().untilAsserted(() -> assertThat(document.problems()).containsExactly("unknown-label Old"));
        assertThat(labels(document, CompletionItemKind.Class)).isEqualTo("Newer");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            SELECT substring(¦ => substring(string, from, [length]) 0
            SELECT substring(lower('a,b'), [1, 2][¦ => substring(string, from, [length]) 1
            SELECT substring(x, count(¦), 2) => COUNT(value) 0
            SELECT coalesce(1, 2, 3, ¦ => coalesce(value, ...) 1
            SELECT abs(1)¦ => none
            PATH p = ()-->() COST (¦ => none
            """)
    void helpsWithSignatures(String marked, String expected) {
        Client.Document document = open(marked);
        SignatureHelp help =
                Client.answer(client.texts.signatureHelp(new SignatureHelpParams(document.id, document.caret)));
        assertThat(help == null ? "none" : help.getSignatures().get(0).getLabel() + " " + help.getActiveParameter())
                .isEqualTo(expected);
    }
}
