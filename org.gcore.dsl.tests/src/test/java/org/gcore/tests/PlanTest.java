package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shape of plans: where they start, what they join, and how often they ask the database. */
class PlanTest {
    /** Counts the traversals that a source runs. */
    private static final class Counter extends AbstractTraversalStrategy<TraversalStrategy.DecorationStrategy>
            implements TraversalStrategy.DecorationStrategy {
        private int traversals;

        @Override
        public void apply(Traversal.Admin<?, ?> traversal) {
            traversals += traversal.isRoot() ? 1 : 0;
        }
    }

    private static String code(String query) {
        return Gcore.script(query).replaceAll("(?m)^\\s*(//|import).*", "").replaceAll("\\s*\n\\s*", "");
    }

    @Test
    void startsAtTheMostSelectiveEnd() {
        assertThat(code("SELECT a MATCH (a:Person)-[:knows]->(b)-[:likes]->(c) WHERE 'x' IN c.name"))
                .isEqualTo("g.V().has('name', 'x').in('likes').in('knows').hasLabel('Person').project('a')");
    }

    @Test
    void testsAConditionAsSoonAsItsVariablesAreBound() {
        assertThat(code("SELECT c MATCH (a:A)->(b)->(c) WHERE a <> b")).contains("out().where(P.neq('a')).out()");
        assertThat(code("SELECT c MATCH (a:A)->(b)->(c) WHERE lower(a.name) = 'x'"))
                .containsSubsequence("lower", "follow('a')", "out().out()");
    }

    @Test
    void closesACycleWithoutGoingAgainstAnEdge() {
        assertThat(code("SELECT COUNT(*) MATCH (a)-[:knows]-(b), (a)<-[:by]-(:Comment)-[:on]->()-[:by]->(b)"))
                .doesNotContain("in('by')", "in('on')");
    }

    @Test
    void orderOfPatternsDoesNotMakeAProduct() {
        assertThat(code("SELECT COUNT(*) MATCH (a:A)->(b), (c)->(d), (b)->(c)")).containsOnlyOnce("V()");
    }

    @Test
    void thePlanIsTheSameInWhateverOrderPatternsAndConditionsAreWritten() {
        List<String> patterns = new ArrayList<>(
                List.of("(a:Person)-[:knows]->(b)", "(b)-[:likes]->(m:Post)", "(m)-[:by]->(a)", "(b)-[:lives]->(c)"));
        List<String> conditions = new ArrayList<>(List.of("c.name = 'x'", "a.age > 3", "a <> b", "NOT (a)->(c)"));
        Random random = new Random(1);
        assertThat(IntStream.range(0, 20)
                        .mapToObj(round -> {
                            Collections.shuffle(patterns, random);
                            Collections.shuffle(conditions, random);
                            return code("SELECT a, m MATCH " + String.join(", ", patterns) + " WHERE "
                                    + String.join(" AND ", conditions));
                        })
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a), (b) WHERE a.x = b.y",
                "(a), (b) WHERE a.x + 1 IN b.y",
                "(a {x=v}), (b {y=v})",
                "(a), (c), (b) WHERE a.x = b.x AND b.y = c.y"
            })
    void joinsByHashingWhereAConditionGivesKeys(String block) {
        assertThat(code("SELECT a, b MATCH " + block))
                .containsPattern("join(Equal)?\\(")
                .doesNotContain("product(", ").V()");
    }

    @Test
    void searchesFromTheBoundEndAndBuildsWalksOnlyIfRead() {
        assertThat(code("SELECT a MATCH (a)-/p<:r :s>/->(b {k='x'})"))
                .contains("Search.of(g, 'b', 'a', Regex.sequence([Regex.in('s'), Regex.in('r')]))")
                .doesNotContain("path('p')");
    }

    /** A root with 40 children, each with 40 children of its own. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            SELECT COUNT(*) MATCH (:Root)-/<:r*>/->() => 1641 => 4
            PATH s = ()-[e]->() COST e.w SELECT COUNT(*) MATCH (:Root)-/<~s*>/->() => 1641 => 4
            SELECT COUNT(*) MATCH (:Root)-/<:r*>/->({first=TRUE}) => 1 => 3
            SELECT COUNT(*) MATCH (a) WHERE (SELECT MAX(e.w) MATCH (a)-[e]->()) > 0 => 41 => 3
            SELECT COUNT(*) MATCH (a) OPTIONAL (a)-[e]->() WHERE e.w + 1 > 5 => 1641 => 3
            GRAPH VIEW v AS (CONSTRUCT (a) MATCH (a)) ; SELECT COUNT(*) MATCH () ON (v UNION v) => 1641 => 1
            """)
    void asksTheDatabaseForManyNodesAtATime(String query, long count, int mostTraversals) {
        TinkerGraph graph = TinkerGraph.open();
        Vertex root = graph.addVertex("Root");
        for (int i = 0; i < 40; i++) {
            Vertex child = graph.addVertex("first", i == 0);
            root.addEdge("r", child, "w", 1);
            IntStream.range(0, 40).forEach(each -> child.addEdge("r", graph.addVertex(), "w", 1));
        }
        Counter counter = new Counter();
        assertThat(Gcore.runOn(Gcore.compile(query), graph.traversal().withStrategies(counter))
                        .at("/rows/0/0")
                        .asLong())
                .isEqualTo(count);
        assertThat(counter.traversals).isBetween(1, mostTraversals);
    }

    @Test
    void longWalksNeedNoDeepStack() {
        int length = 50_000;
        Contents chain = new Contents();
        for (long id = 0; id <= length; id++) {
            chain.addNode(id, Attributes.NONE);
            if (id > 0) {
                chain.addEdge(id, Attributes.NONE, chain.node(id - 1), chain.node(id));
            }
        }
        for (String quantifier : List.of("SHORTEST", "2 SHORTEST", "2 DISJUNCT SHORTEST", "ALL SIMPLE")) {
            String query = "SELECT size(edges(p)) MATCH (a)-/%s p/->(b) WHERE id(a) = 0 AND id(b) = %d"
                    .formatted(quantifier, length);
            assertThat(Gcore.runOn(Gcore.compile(query), chain.traversal()).get("rows"))
                    .hasToString("[[" + length + "]]");
        }
    }
}
