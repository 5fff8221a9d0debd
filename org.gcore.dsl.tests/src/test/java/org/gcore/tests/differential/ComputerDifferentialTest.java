package org.gcore.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.SourceReader;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.plan.Target;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Seeds;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On TinkerGraph's GraphComputer a query is refused, or gives what it gives without one. */
class ComputerDifferentialTest {
    private static final int QUERIES_PER_GRAPH = 6;
    private static final List<String> PATTERNS = List.of(
            "(a), (b)",
            "(a:A)-[e]->(b)",
            "(a)-[e:r]-(b:B)",
            "(a {k = 'a'})<-[e]-(b)",
            "(a)-[e]->()-[:r]->(b {v = 1})",
            "(a)-[e]->(b), (a)-[:s]->(c)",
            "(a)-[e]->(b)-->(a)",
            "(a:A)-/<:r*>/->(b)",
            "(a {v = 2})-/<(:r|:s^)+>/->(b:B)",
            "(a)-/<:r :s?>/->(b)",
            "(a)-[e]->(b) OPTIONAL (b)-[:s]->(c)",
            "DIFFERENT NODES (a)-->()-->(b)");
    private static final List<String> CONDITIONS = List.of(
            "TRUE",
            "a.v > 0",
            "b.k = 'b'",
            "a.v < b.v",
            "a <> b",
            "NOT b:A",
            "a.v IS NULL OR b.v = 1",
            "(b)-[:s]->()",
            "a.k = b.k",
            "id(a) < id(b)");
    private static final List<String> SELECTS = List.of(
            "SELECT COUNT(*) %s",
            "SELECT a, b %s",
            "SELECT DISTINCT a.k, b.v %s",
            "SELECT a.k, COUNT(*), SUM(b.v), MIN(a.v) %s",
            "SELECT b, COUNT(DISTINCT a), AVG(a.v) %s",
            "SELECT a.v + b.v, labels(b) %s",
            "SELECT a.v AS x, b.k AS y %s ORDER BY x DESC, y LIMIT 3",
            "SELECT b.k, COUNT(*) AS n %s GROUP BY b ORDER BY n DESC, b.k LIMIT 2",
            "SELECT COUNT(DISTINCT b) %s",
            "SELECT a.k, COLLECT(b.v ORDER BY b.v) %s GROUP BY a.k HAVING COUNT(*) > 1");

    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#few")
    void aQueryIsRefusedOrRight(long seed) {
        Random random = Seeds.random(seed);
        GraphTraversalSource graph = new SmallGraph(random, true, List.of(0L, 1L, 2L)).tinkerGraph();
        for (int i = 0; i < QUERIES_PER_GRAPH; i++) {
            String match =
                    "MATCH " + SmallGraph.pick(random, PATTERNS) + " WHERE " + SmallGraph.pick(random, CONDITIONS);
            agrees(SmallGraph.pick(random, SELECTS).formatted(match), graph);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT COUNT(*) MATCH (a:A)-[:r]->(b)",
                "SELECT a.k, COUNT(*), SUM(b.v) MATCH (a)-->(b)",
                "SELECT COUNT(*) MATCH (a:A)-/<:r*>/->(b)"
            })
    void countsGroupsAndReachabilityAreTaken(String query) {
        assertThat(agrees(query, new SmallGraph(Seeds.random(3), true, List.of(0L, 1L, 2L)).tinkerGraph()))
                .isTrue();
    }

    /** False if it is refused. */
    private static boolean agrees(String query, GraphTraversalSource graph) {
        Source source = new Source("test.gcore", Gcore.GRAPHS, Typed.type(null, graph) + query);
        Compilation computed = Gcore.COMPILER.generate(
                Gcore.COMPILER.check(source, SourceReader.FILES, own -> new Target(true, null, true, Set.of())));
        if (computed.hasErrors()) {
            assertThat(computed.diagnostics())
                    .filteredOn(Diagnostic::isError)
                    .extracting(Diagnostic::code)
                    .as(query)
                    .isSubsetOf(Code.NOT_PORTABLE, Code.WRONG_TYPE);
            return false;
        }
        try {
            Results.assertSame(
                    Gcore.runOn(computed, graph),
                    ((ObjectNode) Gcore.runOn(Gcore.compile(query), graph)).put("ordered", query.contains("LIMIT")));
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(query + "\n" + e + "\n" + computed.script().text(), e);
        }
        return true;
    }
}
