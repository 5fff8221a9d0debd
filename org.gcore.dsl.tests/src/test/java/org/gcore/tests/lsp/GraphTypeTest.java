package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor services with a declared type and no data, and the command that writes one. */
class GraphTypeTest {
    private static final String TYPE = """
            GRAPH TYPE (
              (:airport {code STRING UNIQUE, runways INTEGER}) COUNT 3500,
              (:country {code STRING}),
              (:continent),
              (:country|continent)-[:contains]->(:airport),
              (:airport)-[:route {dist INTEGER}]->(:airport));
            """;

    @TempDir
    static Path root;

    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        Files.writeString(root.resolve("air.gcore"), TYPE);
        client = Client.start(root, Map.of());
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    private static Client.Document open(String marked) {
        return client.open("untitled:test", "IMPORT 'air.gcore';\n" + marked);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            MATCH (n:¦ => Class => airport, continent, country
            MATCH (:airport)-[:¦]->() => Class => route
            MATCH (:airport)-[:¦ => Class => contains, route
            MATCH (:airport)<-[:¦ => Class => contains, route
            MATCH (:country)-[:¦ => Class => contains
            MATCH (:country)<-[:¦]-() => Class => ""
            MATCH (:airport)<-[:contains]-(:¦ => Class => continent, country
            MATCH (a)-[:route]->(b), (b)-->(:¦ => Class => airport
            MATCH (:country)-/<:contains :route*>/->(:¦ => Class => airport
            SELECT x.¦ MATCH (x)-[:contains]->() => Property => code
            SELECT x.¦ MATCH ()-[:contains]->(x) => Property => code, runways
            GRAPH TYPE OF b ((:A {k ¦ => TypeParameter => ANY, BOOLEAN, DATE, FLOAT, INTEGER, STRING, TIME, TIMESTAMP
            GRAPH TYPE OF b ((:A), (:B), (:A)-[:r]->(:¦ => Class => A, B
            GRAPH TYPE OF b ((:A), (:A)-[:r]->(:A) ¦) => Keyword => COUNT, NO LOOPS, NO PARALLELS, UNIQUE SOURCE, UNIQUE TARGET
            """)
    void completionOffersWhatFits(String marked, CompletionItemKind kind, String offered) {
        Client.Document document = open(marked);
        assertThat(
                        Client.answer(client.texts.completion(new CompletionParams(document.id, document.caret)))
                                .getLeft()
                                .stream()
                                .filter(item -> item.getKind() == kind)
                                .map(CompletionItem::getLabel)
                                .collect(Collectors.joining(", ")))
                .isEqualTo(offered);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            SELECT n MATCH (n:coun¦try) => 2:4
            SELECT n MATCH (n)-/<:ro¦ute*>/->() => 5:15
            SELECT n.co¦de MATCH (n:country) => 2:13
            SELECT n.run¦ways MATCH (n) ON (CONSTRUCT (a) MATCH (a)) => 1:33
            """)
    void aLabelOrKeyLeadsToItsDeclaration(String marked, String place) {
        Client.Document document = open(marked);
        assertThat(Client.answer(client.texts.definition(new DefinitionParams(document.id, document.caret)))
                        .getLeft())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.getUri()).endsWith("/air.gcore");
                    assertThat(found.getRange().getStart().getLine() + ":"
                                    + found.getRange().getStart().getCharacter())
                            .isEqualTo(place);
                });
    }

    @Test
    void warningsShowBesideASyntaxError() {
        assertThat(open("SELECT a MATCH (a:airport)-[:contains]->(:country);\nSELECT ,")
                        .problems())
                .containsExactly("cannot-match -[:contains]->", "syntax ,");
    }

    @Test
    void theCommandWritesATypeAndThenRenewsItWhereItStands() throws IOException {
        Path graph = Files.writeString(root.resolve("g.json"), "{\"nodes\": [{\"id\": 1, \"labels\": [\"A\"]}]}");
        String query = "LOAD GRAPH g FROM 'g.json';\nSELECT n MATCH (n) ON g";
        Client.Document document = client.open(root.resolve("write.gcore"), query);
        document.set(written(document));
        assertThat(document.text).isEqualTo("GRAPH TYPE OF g (\n  (:A) COUNT 1);\n\n" + query);
        Files.writeString(graph, Files.readString(graph).replace("A", "B"));
        assertThat(written(document)).isEqualTo("GRAPH TYPE OF g (\n  (:B) COUNT 1);\n\n" + query);
    }

    @Test
    void theCommandSaysWhatItLacks() {
        Client.answer(client.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(
                        "gcore.writeTypeOf", List.of(open("SELECT 1").id.getUri()))));
        Gcore.await(() -> client.messages.stream().anyMatch(message -> message.contains("Add a LOAD GRAPH")));
        assertThat(client.edits).isEmpty();
    }

    private static String written(Client.Document document) {
        Client.answer(client.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams("gcore.writeTypeOf", List.of(document.id.getUri()))));
        return document.after(client.edits.remove(0).getChanges().get(document.id.getUri()));
    }
}
