package org.gcore.tests.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;

/** Running queries and drawing patterns, as the extension asks for them. */
class RunTest extends OnRail {
    private static Map<String, Object> at(Client.Document document, Map<String, String> parameters) {
        return Map.of("textDocument", document.id, "position", document.caret, "parameters", parameters);
    }

    private static String export(JsonNode run, String format) throws IOException {
        Path file = root.resolve("export." + format);
        Client.answer(client.server.export(Map.of(
                "run",
                run.get("run").asInt(),
                "result",
                0,
                "format",
                format,
                "uri",
                file.toUri().toString())));
        return Files.readString(file);
    }

    @Test
    void runsJustTheQueryAtTheCaretWithWhatItNeeds() throws IOException {
        client.open(root.resolve("lib.gcore"), "").set("GRAPH VIEW cities AS (CONSTRUCT (c) MATCH (c:City))");
        Client.Document document = open("""
                IMPORT 'lib.gcore'; LOAD GRAPH unused FROM 'missing.json'; USE cities;
                SELECT $other; SELECT broken (;
                SELECT n, $text AS t, 9007199254740993 AS big, NULL AS nothing MATCH (n) WHERE n.platforms > $least; ¦
                SELECT 1 / 0""");
        assertThat(Client.answer(client.server.runnable(document.id)))
                .extracting(range -> range.getStart().getLine())
                .containsExactly(1, 1, 2, 3);
        assertThat(Client.tree(client.server.needs(at(document, Map.of()))).get("parameters"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrder("text", "least");

        JsonNode result = Client.tree(client.server.run(at(document, Map.of("least", "30", "text", "=Ж,\""))));
        assertThat(result.at("/views/0/table/rows"))
                .as(result.toString())
                .hasToString("[[\"(:Capital:City Paris)\",\"=Ж,\\\"\",\"9007199254740993\",null]]");
        assertThat(result.at("/views/0/table/links/0/members/0")).isEqualTo(result.at("/views/0/picture/nodes/0/id"));
        assertThat(result.at("/views/0/picture/nodes/0/caption").asText()).isEqualTo("Paris");
        assertThat(export(result, "csv")).isEqualTo("n,t,big,nothing\r\n(par),\"'=Ж,\"\"\",9007199254740993,\r\n");
        assertThat(Gcore.json(export(result, "json")).get("rows"))
                .hasToString("[[{\"node\":\"par\"},\"=Ж,\\\"\",9007199254740993,null]]");
    }

    @Test
    void runsAViewAndExportsMoreThanItShows() throws IOException {
        JsonNode result = Client.tree(client.server.run(
                at(open("GRAPH VIEW ¦v AS (CONSTRUCT ()-[:e]->() MATCH (), (), ()) // end"), Map.of())));
        JsonNode view = result.at("/views/0");
        assertThat(view.get("summary").asText()).isEqualTo("3456 nodes, 1728 edges");
        assertThat(view.at("/table/rows")).hasSize(1000);
        assertThat(view.at("/picture/nodes")).hasSize(2 * 1728);
        assertThat(view.at("/picture/edges")).hasSize(1728);
        assertThat(export(result, "csv"))
                .startsWith("~kind,~id,~label,~from,~to\r\n")
                .hasLineCount(3 * 1728 + 1);
    }

    @Test
    void aFailureNamesItsPlaceAndKeepsEarlierResults() {
        Client.Document document = open("SELECT 1;\nSELECT 1 / 0");
        JsonNode result = Client.tree(client.server.run(Map.of("textDocument", document.id)));
        assertThat(result.get("views")).hasSize(1);
        assertThat(result.get("failure").asText()).contains(":2:", "division by zero");
        assertThat(result.at("/location/range/start/line").asInt()).isOne();
    }

    @Test
    void aDoubtAboutAGraphFileShowsInTheSourceAndBesideTheResult() throws IOException {
        Files.writeString(root.resolve("doubt.csv"), "a\n1\n2\nn/a\n");
        Client.Document document = open("LOAD GRAPH t FROM 'doubt.csv'; ¦SELECT r.a MATCH (r) ON t");
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(document.problems()).containsExactly("doubtful-graph 'doubt.csv'"));
        assertThat(Client.tree(client.server.run(at(document, Map.of())))
                        .at("/warnings/0")
                        .asText())
                .contains("doubt.csv:4:1: 'n/a' is not an integer");
    }

    @Test
    void neverRunsAPatchedUpQuery() {
        assertThat(Client.tree(client.server.run(at(open("SELECT 1; ¦SELECT 2 3; SELECT 4"), Map.of())))
                        .get("failure")
                        .asText())
                .contains(":1:20: expected");
    }

    @Test
    void asksForAGraphThatNothingSupplies() {
        assertThat(Client.tree(client.server.needs(at(open("¦SELECT n MATCH (n) ON db, (n)"), Map.of())))
                        .get("graphs"))
                .hasToString("[\"db\"]");
    }

    @Test
    void explainsWithoutAGraphAndProfilesWithOne() {
        Client.Document document = open("SELECT n MATCH (n:City) ON nowhere WHERE n.name = $name");
        assertThat(Client.tree(client.server.run(Map.of("textDocument", document.id, "task", "explain")))
                        .get("report")
                        .asText())
                .contains("Plan", "Gremlin", "hasLabel('City')");
        document.set("SELECT n MATCH (n:City)");
        assertThat(Client.tree(client.server.run(Map.of("textDocument", document.id, "task", "profile")))
                        .get("report")
                        .asText())
                .contains("Profile", "in all: 7 rows");
    }

    @Test
    void listsTheGraphsAndWhatOneHolds() throws IOException {
        Files.writeString(root.resolve("listed.csv"), "~id,~label,size:int\n1,box,3\n2,box,4\n");
        Files.writeString(root.resolve("listed.gcore"), "LOAD GRAPH boxes FROM 'listed.csv';");
        assertThat(Client.tree(client.server.graphs(Map.of())))
                .extracting(item ->
                        item.get("name").asText() + " " + item.get("detail").asText())
                .contains("default graph rail.json", "boxes listed.csv");
        JsonNode contents = Client.tree(client.server.contents(
                Map.of("place", root.resolve("listed.csv").toString())));
        assertThat(contents.findValuesAsText("kind")).containsExactly("NODES", "KEY");
        assertThat(contents.findValuesAsText("name")).containsExactly(":box", "size");
        assertThat(contents.findValuesAsText("detail")).containsExactly("2 nodes", "number");
    }

    @Test
    void anUntrustedWorkspaceRunsAndReadsNothing() throws IOException {
        try (Client guarded = Client.start(root, Map.of("trusted", false, "defaultGraph", Client.RAIL.toString()))) {
            Client.Document document = guarded.open("untitled:1", "¦SELECT n MATCH (n:None)");
            assertThat(Client.tree(guarded.server.run(at(document, Map.of())))
                            .get("failure")
                            .asText())
                    .contains("not trusted");
            await().during(Duration.ofSeconds(1))
                    .until(() -> document.problems().isEmpty());
            guarded.server
                    .getWorkspaceService()
                    .didChangeConfiguration(new DidChangeConfigurationParams(Map.of("trusted", true)));
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(document.problems()).containsExactly("unknown-label None"));
        }
    }

    @Test
    void aDatabaseIsQueriedOnARunAndItsSchemaReadOnlyOnRequest() throws IOException {
        Path stored = root.resolve("stored.graphml");
        Gcore.command("run", "-e", "CONSTRUCT (:Stored {size := 1})", "-o", stored);
        Files.writeString(
                root.resolve("db.properties"),
                "gremlin.graph=" + TinkerGraph.class.getName()
                        + "\ngremlin.tinkergraph.graphFormat=graphml\ngremlin.tinkergraph.graphLocation=" + stored);
        String before = Files.readString(stored);
        Client.Document document =
                open("LOAD GRAPH db FROM 'db.properties'; ¦SELECT n.size, n.sise MATCH (n:Stored) ON db");
        assertThat(Client.tree(client.server.run(at(document, Map.of()))).at("/views/0/table/rows"))
                .hasToString("[[\"1\",null]]");
        assertThat(document.problems()).isEmpty();
        Client.answer(client.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams("gcore.readSchemasOf", List.of(document.id.getUri()))));
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(document.problems()).containsExactly("unknown-key sise"));
        assertThat(stored).hasContent(before);
    }
}
