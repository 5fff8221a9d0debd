package org.gcore.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryTest {
    private final GraphTraversalSource modern = TinkerFactory.createModern().traversal();

    private static List<List<Object>> rows(List<Result> results) {
        return ((Result.Table) results.get(results.size() - 1)).rows();
    }

    @Test
    void aResultGraphIsTheInputOfTheNextQuery() {
        Result.Graph old = (Result.Graph) Query.compile("CONSTRUCT (p) MATCH (p:person) WHERE p.age > 30")
                .run(modern)
                .get(0);
        assertThat(rows(Query.compile("SELECT p.name, p.age, p.none MATCH (p) ON old ORDER BY p.age")
                        .run(null, Map.of("old", old.traversal()), Map.of())))
                .containsExactly(Arrays.asList("josh", 32L, null), Arrays.asList("peter", 35L, null));
    }

    @Test
    void aResultIsStoredOnce() {
        Query query = Query.compile(
                "CONSTRUCT (a {maker := TRUE})-[:works]->(b) MATCH (a)-[:created]->()<-[:created]-(b) WHERE a.name = $name AND a <> b");
        Map<String, String> peter = Map.of("name", "peter");
        assertThat(query.store(modern, Map.of(), peter, Into.database(modern).dryRun()))
                .isEqualTo(new Stored(0, 1, 2, 0));
        assertThat(query.store(modern, Map.of(), peter, Into.database(modern))).isEqualTo(new Stored(0, 1, 2, 0));
        assertThat(query.store(modern, Map.of(), peter, Into.database(modern))).isEqualTo(new Stored(0, 0, 0, 0));
        assertThat(modern.V().has("maker", true).out("works").values("name").toList())
                .containsExactlyInAnyOrder("marko", "josh");
    }

    @Test
    void oneQueryRunsInSeveralThreads() {
        Query query = Query.compile("GRAPH VIEW v AS (CONSTRUCT (n {k := $k})); SELECT n.k + 1 MATCH (n) ON v");
        assertThat(LongStream.range(0, 50)
                        .parallel()
                        .mapToObj(k -> rows(query.run(null, Map.of(), Map.of("k", k)))
                                .get(0)
                                .get(0)))
                .containsExactlyElementsOf(LongStream.rangeClosed(1, 50).boxed().toList());
    }

    @Test
    void loadsGraphsBesideItsFileUnlessTheyAreGiven(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("one.json"), "{\"nodes\": [{\"id\": 1}]}");
        Query query = Query.compile(Files.writeString(
                folder.resolve("q.gcore"), "LOAD GRAPH x FROM 'one.json'; SELECT COUNT(*) MATCH () ON x"));
        assertThat(rows(query.run(null))).containsExactly(List.of(1L));
        assertThat(rows(query.run(null, Map.of("x", modern), Map.of()))).containsExactly(List.of(6L));
    }

    @Test
    void faultsNameTheirPlace() {
        assertThatThrownBy(() -> Query.compile("SELECT nme MATCH (name)"))
                .isInstanceOf(GCoreException.class)
                .hasMessageStartingWith("<query>:1:8: error: ")
                .hasMessageContaining("did you mean 'name'");
        assertThatThrownBy(() -> Query.compile("SELECT 1 / 0").run(modern))
                .isInstanceOf(GCoreException.class)
                .hasMessageContaining("1:10: error: division by zero");
        assertThatThrownBy(() -> Query.compile("SELECT $x").run(modern))
                .isInstanceOf(GCoreException.class)
                .hasMessageContaining("'x' has no value");
        assertThat(Query.compile("SELECT a MATCH (a)-/<:r+ :s>/->()").warnings())
                .singleElement()
                .asString()
                .contains("warning");
    }

    @Test
    void anInterruptionStopsIt() {
        Query endless = Query.compile("SELECT SUM(1) MATCH " + "(), ".repeat(20) + "()");
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> endless.run(modern))
                .isInstanceOf(GCoreException.class)
                .hasMessageContaining("stopped");
        assertThat(Thread.interrupted()).isTrue();
    }
}
