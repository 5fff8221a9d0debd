package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.engine.input.GraphFiles;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a type, the runtime target leaves aggregates and arithmetic to the server. {@code -Dcorpus=FOLDER} has air-routes. */
@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class TrafficTest {
    private static LocalServer server;
    private static Contents routes;
    private static String type;

    @BeforeAll
    static void start() throws Exception {
        routes = GraphFiles.read(Path.of(System.getProperty("corpus"), "data/air-routes/csv"));
        type = Typed.type(null, routes.traversal());
        TinkerGraph graph = TinkerGraph.open();
        Provider.TINKERGRAPH.store(routes, graph);
        server = new LocalServer(settings -> {});
        server.serve("g", graph.traversal());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT AVG(r.dist) MATCH ()-[r:route]->()",
                "SELECT a.code, SUM(r.dist) AS total MATCH (a:airport)-[r:route]->() ORDER BY total DESC LIMIT 3",
                "SELECT a, SUM(r.dist) AS total MATCH (a:airport)-[r:route]->() GROUP BY a ORDER BY total DESC LIMIT 3",
                "SELECT a.code, b.code, r.dist * 1.609 AS km MATCH (a)-[r:route]->(b) ORDER BY km DESC, a.code, b.code LIMIT 3",
                "CONSTRUCT (c GROUP a.country :country {name := a.country, routes := COUNT(*)}) MATCH (a:airport)-[:route]->()"
            })
    void littleTravels(String query) throws IOException {
        try (ByteCounter counter = new ByteCounter(server.port)) {
            JsonNode result = Gcore.command(
                            "run",
                            "-e",
                            type + query,
                            "--graph",
                            "ws://127.0.0.1:" + counter.port() + "/gremlin",
                            "--format",
                            "json")
                    .results()
                    .get(0);
            Results.assertSame(result, Gcore.runOn(Gcore.compile(query), routes.traversal()));
            System.out.println(counter.received + " bytes for " + query);
            assertThat(counter.received).hasValueBetween(1, 20_000);
        }
    }
}
