package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ReferenceElementStrategy;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.Compilation;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search to a far end that a key looks up: its nodes are found once, and are never paired with the rows. */
class FarEndTest {
    private static final int NODES = 60;

    private static GraphTraversalSource graph() {
        Random random = new Random(1);
        TinkerGraph graph = TinkerGraph.open();
        List<Vertex> nodes = IntStream.range(0, NODES)
                .mapToObj(i -> graph.addVertex("few", i % 30, "many", i % 2))
                .toList();
        for (int i = 1; i < NODES; i++) {
            for (int edges = 0; edges < 2; edges++) {
                nodes.get(i).addEdge("r", nodes.get(random.nextInt(i)), "w", 1 + random.nextInt(3));
            }
        }
        return graph.traversal();
    }

    @ParameterizedTest
    @ValueSource(strings = {"MATCH (a), %s", "MATCH (a) OPTIONAL %s", "MATCH (a) WHERE EXISTS (SELECT b MATCH %s)"})
    void isNotPaired(String clause) {
        String query = "SELECT a " + clause.formatted("(a {x = 1})<-[:by]-(m)-/<:r*>/->(b:B {k = 'x'})");
        String type =
                "GRAPH TYPE ((:A {x INTEGER}) COUNT 9, (:B {k STRING DISTINCT 3}) COUNT 999, (:B)-[:by]->(:A) COUNT 999, (:B)-[:r]->(:B) COUNT 500);";
        for (String source : List.of(query, type + query)) {
            assertThat(Gcore.script(source).replaceAll("\\s", "")).doesNotContain("product(", ").V()", "join");
        }
    }

    /** With few ends the search starts from them, and with many it does not; a sum hides the look-up from the planner. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "p<:r*>",
                "p<~go+>",
                "3 SHORTEST p<:r+>",
                "2 DISJUNCT SHORTEST p<:r*>",
                "ALL SIMPLE p<:r*{1..3}>",
                "p<:r @(t WHERE t.many = a.many) :r*>"
            })
    void findsWhatAFilterAfterTheSearchFinds(String path) {
        GraphTraversalSource graph = graph();
        for (String key : List.of("few", "many")) {
            String query = "PATH go = ()-[e]->() COST e.w SELECT a, b, p, c MATCH (a) OPTIONAL (a)-/" + path
                    + " COST c/->(b) WHERE b." + key + "%s = 1";
            Compilation lookedUp = Gcore.compile(query.formatted(""));
            assertThat(lookedUp.script().text()).contains("toAnyOf", "orFromThere");
            JsonNode expected = Gcore.runOn(Gcore.compile(query.formatted(" + 0")), graph);
            assertThat(expected.get("rows").valueStream())
                    .anyMatch(row -> !row.get(1).isNull());
            Results.assertSame(Gcore.runOn(lookedUp, graph), expected);
            Results.assertSame(
                    Gcore.runOn(lookedUp, graph.withStrategies(ReferenceElementStrategy.instance())), expected);
        }
    }
}
