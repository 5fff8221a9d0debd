package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.Compilation;
import org.gcore.runtime.internal.direct.Direct;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that are only there for speed give what the plain ones do. */
class ShortcutsTest {
    private static final String ONE_STOP =
            "SELECT via.code MATCH (:airport {code = '%s'})-[:route]->(via)-[:route]->(:airport {code = '%s'})";

    /** Airports a0 to a11 with routes to the next five, of which the even ones lie in two countries. */
    private static GraphTraversalSource airports() {
        TinkerGraph graph = TinkerGraph.open();
        List<Vertex> countries = List.of(
                graph.addVertex(T.label, "country", "code", "a7"), graph.addVertex(T.label, "country", "code", "c"));
        List<Vertex> airports = IntStream.range(0, 12)
                .mapToObj(i -> graph.addVertex(T.label, "airport", "code", "a" + i))
                .toList();
        for (int i = 0; i < airports.size(); i++) {
            for (int step = 1; step <= 5; step++) {
                airports.get(i).addEdge("route", airports.get((i + step) % airports.size()));
            }
            if (i % 2 == 0) {
                countries.get(i / 6).addEdge("contains", airports.get(i), "since", 1990L + i);
            }
        }
        return graph.traversal();
    }

    private static void assertSameWithType(String query, String shortcut) {
        GraphTraversalSource g = airports();
        JsonNode plain = Gcore.runOn(Gcore.compile(query), g);
        assertThat(plain.get("rows")).isNotEmpty();
        for (String target : List.of("", "TARGET portable;")) {
            Compilation typed = Gcore.compile(target + Typed.type(null, g) + query);
            assertThat(typed.script().text()).containsPattern(shortcut);
            Results.assertSame(Gcore.runOn(typed, g), plain);
            Results.assertSame(Gcore.runOn(typed, Contents.of(g).traversal()), plain);
        }
    }

    @Test
    void eachPairOfEndsHasItsOwnNeighbours() {
        assertSameWithType(ONE_STOP.formatted("a0", "a7"), "aggregate");
        assertSameWithType(
                ONE_STOP.formatted("a0", "a9") + " UNION ALL " + ONE_STOP.formatted("a0", "a2"), "aggregate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT a.code, c, e, c.code, e.since, c IS NULL MATCH (a:airport) OPTIONAL (a)<-[e:contains]-(c)",
                "SELECT c.code, COUNT(*), COUNT(e), MAX(e.since) MATCH (a:airport) OPTIONAL (a)<-[e:contains]-(c) GROUP BY c",
                "SELECT a.code, (SELECT COUNT(*) MATCH (c)-[:contains]->()) MATCH (a:airport) OPTIONAL (a)<-[:contains]-(c)",
                "SELECT a.code, (c)-[:contains]->({code = 'a2'}) MATCH (a:airport) OPTIONAL (a)<-[:contains]-(c) ORDER BY c.code, a.code",
                "SELECT DISTINCT c.code, d.code MATCH (a:airport)-[:route]->(b) OPTIONAL (a)<-[:contains]-(c) OPTIONAL (b)<-[:contains]-(d)"
            })
    void anOptionalHopToOneNodeIsTakenWhereItIsRead(String query) {
        assertSameWithType(query, "(?s)^(?!.*optional\\()");
    }

    @Test
    void aScanTestsTheLabelThatItsEdgesImply() {
        assertSameWithType(
                "SELECT c.code, COUNT(*) MATCH (c)-[:contains]->()-[:route]->() GROUP BY c",
                "V\\(\\).hasLabel\\('country'\\)");
    }

    @Test
    void countedRowsMergeOnceTheirLastLabelIsRead() {
        assertSameWithType(
                "SELECT COUNT(*) MATCH (a:airport {code = 'a0'})-[:route]-()-[:route]-(c)-[:route]->()-[:route]->() WHERE a <> c",
                "P.neq\\('\\w+'\\)\\).barrier");
    }

    @Test
    void onlyTheRowsThatALimitKeepsAreWidened() {
        String query = """
                SELECT b.code, d * 2 AS twice, twice + 1 AS rank, (SELECT COUNT(*) MATCH (b)-/<:route*{1..2}>/->()) AS near
                MATCH ({code = 'a0'})-/<:route*> COST d/->(b) ORDER BY rank DESC, b.code LIMIT 2""";
        assertThat(Gcore.script(query))
                .containsSubsequence("bind('twice')", "bind('rank')", "limit(2L", "bind('near')");
        assertThat(Gcore.runOn(Gcore.compile(query), airports()).get("rows"))
                .hasToString("[[\"a11\",6,7,10],[\"a10\",4,5,10]]");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -3, Long.MAX_VALUE - 2})
    void idsThatCountUpAreFoundBeforeAndAfterOneThatDoesNot(long first) {
        Contents graph = new Contents();
        List<Object> ids = new ArrayList<>();
        IntStream.range(0, 9).forEach(i -> ids.add(first + i));
        IntStream.range(0, 30).forEach(i -> ids.add(i % 2 == 0 ? "n" + i : (Object) (first - i)));
        for (int added = 0; added < ids.size(); added++) {
            assertThat(ids.subList(added, ids.size())).allMatch(id -> graph.node(id) == null);
            graph.addNode(ids.get(added), Attributes.NONE);
            assertThat(ids.subList(0, added + 1))
                    .allMatch(id -> graph.node(id).id().equals(id));
        }
    }

    @Test
    void anIndexFindsANumberInEachOfItsTypes() {
        TinkerGraph graph = TinkerGraph.open();
        graph.createIndex("k", Vertex.class);
        List<Object> fives =
                List.<Object>of(5L, 5, (short) 5, (byte) 5, 5.0, 5.0f, BigInteger.valueOf(5), new BigDecimal("5.0"));
        fives.forEach(five -> graph.addVertex("k", five));
        // As a byte, 261 is 5.
        List.<Object>of(261L, "5", 5.5).forEach(other -> graph.addVertex("k", other));
        Map.of(P.eq(5L), fives.size(), P.<Object>within(261L, "5"), 2, P.eq(261L), 1, P.eq(5.5), 1)
                .forEach((test, count) -> assertThat(Direct.results(
                                        graph.traversal().V().has("k", test).asAdmin())
                                .orElseThrow())
                        .toIterable()
                        .hasSize(count));
    }
}
