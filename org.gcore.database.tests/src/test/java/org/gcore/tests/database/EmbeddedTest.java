package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.GraphFactory;
import org.gcore.engine.input.GraphFiles;
import org.gcore.tests.support.Gcore;
import org.janusgraph.core.JanusGraph;
import org.janusgraph.core.schema.JanusGraphManagement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The command line on providers that it opens from their properties files. */
class EmbeddedTest {
    @TempDir
    Path folder;

    private Path properties(Provider provider) throws IOException {
        return Files.writeString(folder.resolve("graph.properties"), provider.properties(folder));
    }

    @Test
    void janusGraphUsesItsCompositeIndexes() throws Exception {
        Path file = properties(Provider.JANUSGRAPH);
        try (JanusGraph graph = (JanusGraph) GraphFactory.open(file.toString())) {
            JanusGraphManagement schema = graph.openManagement();
            schema.buildIndex("byName", Vertex.class)
                    .addKey(schema.makePropertyKey("name")
                            .dataType(String.class)
                            .make())
                    .buildCompositeIndex();
            schema.buildIndex("byPlatforms", Vertex.class)
                    .addKey(schema.makePropertyKey("platforms")
                            .dataType(Long.class)
                            .make())
                    .buildCompositeIndex();
            schema.commit();
            Provider.JANUSGRAPH.store(GraphFiles.read(Gcore.ROOT.resolve("examples/rail.json")), graph);
        }
        Map.of(
                        "SELECT b.name MATCH ({name = 'Lille'})-[:train]->(b)",
                        "byName",
                        "SELECT b.name MATCH (b)<-[:train]-(a) WHERE a.name = $name",
                        "byName",
                        "SELECT upper(a.name) MATCH (a) WHERE a.platforms = 32",
                        "byPlatforms")
                .forEach((query, index) -> assertThat(Gcore.command(
                                        "explain", "--profile", "-e", query, "--graph", file, "--param", "name=Lille")
                                .out())
                        .contains("index = " + index, "in all: 1 row")
                        .doesNotContain("fullscan"));
    }

    @Test
    void sqlgDoesAChainOfHopsInSqlWhateverItsColumnsTypes() throws Exception {
        Path file = properties(Provider.SQLG);
        try (Graph graph = GraphFactory.open(file.toString())) {
            Vertex shop = graph.addVertex(T.label, "Shop", "floor", 2);
            Stream.of(2.5, 3.5)
                    .forEach(price -> shop.addEdge("sells", graph.addVertex(T.label, "Item", "price", price)));
            graph.tx().commit();
        }
        String query = "SELECT i.price MATCH (s:Shop)-[:sells]->(i) WHERE s.floor > 1 AND i.price > 3";
        assertThat(Gcore.query(query, file).rows()).isEqualTo("[[3.5]]");
        assertThat(Gcore.query(query + " AND s.floor < 2.5", file).rows()).isEqualTo("[[3.5]]");
        assertThat(Gcore.command("explain", "--profile", "-e", query, "--graph", file)
                        .out())
                .containsPattern(" 1 +[\\d.]+ +SqlgGraphStep")
                .doesNotContain("VertexStep");
    }

    @ParameterizedTest
    @EnumSource(Provider.class)
    void oneGraphHoldsSeveral(Provider provider) throws Exception {
        String address = properties(provider).toString();
        try (Graph graph = GraphFactory.open(address);
                LocalServer server = provider == Provider.SERVER ? new LocalServer(settings -> {}) : null) {
            Map<String, Vertex> nodes = new HashMap<>();
            for (String name : List.of("work", "home")) {
                GraphTraversalSource part = graph.traversal()
                        .withStrategies(PartitionStrategy.build()
                                .partitionKey("_on")
                                .writePartition(name)
                                .readPartitions(name)
                                .create());
                Stream.of("a", "b")
                        .forEach(node -> nodes.put(
                                node + " at " + name,
                                part.addV("P")
                                        .property("name", node + " at " + name)
                                        .next()));
                part.addE("knows")
                        .from(nodes.get("a at " + name))
                        .to(nodes.get("b at " + name))
                        .iterate();
            }
            nodes.get("b at work").addEdge("knows", nodes.get("a at work"), "_on", "home");
            nodes.get("b at work").addEdge("knows", nodes.get("a at home"), "_on", "work");
            if (graph.features().graph().supportsTransactions()) {
                graph.tx().commit();
            } else if (server == null) {
                address = folder.resolve("all.graphml").toString();
                graph.traversal().io(address).write().iterate();
            } else {
                assertPartitions(server.serve("g", graph.traversal()));
                return;
            }
        }
        assertPartitions(address);
    }

    private static void assertPartitions(String address) {
        Gcore.Outcome outcome =
                Gcore.command("run", "--graph", address, "--partition-key", "_on", "--format", "json", "-e", """
                SELECT x.name, y.name MATCH (x)-->(y) ON work;
                SELECT y.name MATCH ()-/<_+>/->(y) ON work;
                SELECT COUNT(*) MATCH ()-->() ON (work UNION home);
                SELECT COUNT(*) MATCH ()-->()""");
        assertThat(outcome.results())
                .extracting(result -> result.get("rows").toString())
                .containsExactly("[[\"a at work\",\"b at work\"]]", "[[\"b at work\"]]", "[[2]]", "[[4]]");
        assertThat(Gcore.command("run", "--graph", address, "--partition-key", "_on", "-e", "wrok")
                        .err())
                .contains("unknown graph 'wrok'", "'_on'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a=b => does not name its provider
            gremlin.graph=com.example.Missing => GCORE_CLASSPATH
            gremlin.graph=org.janusgraph.core.JanusGraphFactory|storage.backend=s3cret|storage.password=s3cret => cannot find the class ...
            gremlin.graph=org.janusgraph.core.JanusGraphFactory => cannot open the graph
            """)
    void aBadFileIsNamed(String text, String said) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.properties"), text.replace('|', '\n'));
        Gcore.Outcome outcome = Gcore.query("SELECT n MATCH (n)", file);
        assertThat(outcome.status()).isOne();
        assertThat(outcome.err()).startsWith(file + ": error: ").contains(said).doesNotContain("s3cret");
    }
}
