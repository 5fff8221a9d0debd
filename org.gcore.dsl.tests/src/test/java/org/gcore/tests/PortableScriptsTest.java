package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GremlinGroovyScriptEngine;
import org.apache.tinkerpop.gremlin.jsr223.GremlinLangScriptEngine;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.engine.Failure;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract of a portable script, on TinkerGraph in both of TinkerPop's engines. */
class PortableScriptsTest {
    private static final String TYPE = """
            TARGET portable;
            GRAPH TYPE ((:N {n INTEGER, s STRING, at TIMESTAMP, tags OPTIONAL SET OF STRING}), (:N)-[:r]->(:N));
            """;
    private static final GremlinGroovyScriptEngine GROOVY = new GremlinGroovyScriptEngine();
    private static final Map<String, Object> VARIABLES =
            Map.of("two", 2L, "half", -0.5, "some", List.of(1L, 3L), "text", "b", "p_1", 3, "p_id", 1L);

    private static GraphTraversalSource chain() {
        TinkerGraph graph = TinkerGraph.open();
        Vertex last = null;
        for (int n = 1; n <= 3; n++) {
            Vertex node = graph.addVertex(
                    T.id,
                    n,
                    T.label,
                    "N",
                    "n",
                    n,
                    "s",
                    "abc".substring(n - 1),
                    "at",
                    Date.from(Instant.parse("2024-02-27T23:00:00Z").plus(Duration.ofDays(n))));
            if (last != null) {
                last.addEdge("r", node, T.id, 10 + n);
            }
            last = node;
        }
        last.property(VertexProperty.Cardinality.list, "tags", "y");
        last.property(VertexProperty.Cardinality.list, "tags", "x");
        return graph.traversal();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            SELECT a.n AS n MATCH (a) ORDER BY n LIMIT $two => [{n=1}, {n=2}]
            SELECT a.n AS n MATCH (a) ORDER BY n OFFSET $two => [{n=3}]
            SELECT a.n AS n MATCH (a) WHERE a.n IN $some ORDER BY n => [{n=1}, {n=3}]
            SELECT a.n AS n MATCH (a) WHERE a.n IN [$two, ?1] ORDER BY n => [{n=2}, {n=3}]
            SELECT a.n AS n MATCH (a {n = $id}) => [{n=1}]
            SELECT a.n * $two AS i, a.n + $half AS f, ($two + ?1) % 4 AS r MATCH (a {n = 3}) => [{i=6, f=2.5, r=1}]
            SELECT a.n AS n MATCH (a) WHERE startsWith(a.s, $text) => [{n=2}]
            SELECT CASE WHEN a.n > $two THEN upper(a.s) + a.n ELSE substring(a.s, 1, 1) END AS t MATCH (a) ORDER BY a.n => [{t=b}, {t=c}, {t=C3}]
            SELECT year(a.at) AS y, month(a.at) AS m, day(a.at) AS d MATCH (a) WHERE a.at > TIMESTAMP '2024-02-29 00:00:00' ORDER BY a.n => [{y=2024, m=2, d=29}, {y=2024, m=3, d=1}]
            SELECT round(a.n / 2) AS r, floor(-a.n / 2) AS f, CAST(a.n * -1.5 AS INTEGER) AS c MATCH (a {n = 3}) => [{r=2, f=-2, c=-4}]
            SELECT a.tags AS tags, b.n AS n MATCH (a) WHERE a.n > 1 OPTIONAL (a)-->(b) ORDER BY a.n => [{tags=[], n=3}, {tags=[x, y], n=null}]
            SELECT p MATCH ({n = 1})-/p<:r+>/->({n = 3}) => [{p={nodes=[v[1], v[2], v[3]], edges=[e[12][1-r->2], e[13][2-r->3]], cost=2}}]
            CONSTRUCT (x GROUP a.n > 0 :All {n := SUM(a.n)}) MATCH (a) => [{id=_:/true, labels=[All], properties={n=[6]}}]
            """)
    void givesMapsInBothEngines(String query, String expected) throws ScriptException {
        String script = Gcore.script(TYPE + query);
        for (ScriptEngine engine : List.of(GROOVY, new GremlinLangScriptEngine())) {
            Bindings bindings = new SimpleBindings(new HashMap<>(VARIABLES));
            bindings.put("g", chain());
            assertThat(((Traversal<?, ?>) engine.eval(script, bindings))
                            .toList()
                            .toString()
                            .replaceAll("_:[^/]*", "_:"))
                    .as(script)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aFilterThatStandsTwiceKeepsItsLabels() {
        String query = """
                GRAPH VIEW v AS (CONSTRUCT (a)-[e]-(b) MATCH (a)-[e:r]-(b:N) WHERE b = b AND b.n > 1);
                SELECT y.n AS n MATCH ({n = 1})-/<_*{2..}>/->(y) ON v
                """;
        assertThat(Gcore.runOn(Gcore.compile(TYPE + query), chain()).get("rows"))
                .hasToString("[[3]]");
    }

    @Test
    void aViewsTypeDoesNotStandInForItsOwnTests() {
        TinkerGraph graph = TinkerGraph.open();
        Stream.of("A", "B").forEach(label -> graph.addVertex(label).addEdge("r", graph.addVertex(label)));
        String query = """
                TARGET portable;
                GRAPH TYPE ((:A), (:B), (:A)-[:r]->(:A), (:B)-[:r]->(:B));
                GRAPH VIEW v AS (CONSTRUCT (x), (y) MATCH (x)-[:r]-(y:B));
                SELECT COUNT(*) MATCH (n) ON v""";
        assertThat(Gcore.runOn(Gcore.compile(query), graph.traversal()).get("rows"))
                .hasToString("[[2]]");
    }

    @Test
    void aParameterThatIsOnlyPassedOnGetsAWarning() {
        assertThat(Gcore.compile(TYPE + "SELECT $text").diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.PARAMETER_AS_VALUE);
    }

    @Test
    void aRunTimeErrorNamesItsPlace() {
        assertThatThrownBy(() -> Gcore.runOn(Gcore.compile(TYPE + "SELECT 1 / (a.n - 2) MATCH (a)"), chain()))
                .isInstanceOfSatisfying(Failure.class, failure -> {
                    assertThat(failure.diagnostic().message()).isEqualTo("division by zero");
                    assertThat(failure.diagnostic().region().line()).isEqualTo(3);
                });
    }

    @Test
    void theFlagOverrulesTheSource() {
        String query = "SELECT b.name MATCH ({name='A'})-/<:road+>/->(b) ORDER BY b.name";
        Path roads = Gcore.GRAPHS.resolve("roads.json");
        assertThat(Gcore.withInput(query, "compile", "--target", "portable", "--stdout", "-")
                        .out())
                .contains("repeat(")
                .doesNotContain("import");
        assertThat(Gcore.withInput("TARGET portable; " + query, "compile", "--target", "runtime", "--stdout", "-")
                        .out())
                .contains("import");
        assertThat(Gcore.command("run", "--target", "portable", "-e", query, "--graph", roads))
                .isEqualTo(Gcore.command("run", "-e", query, "--graph", roads))
                .extracting(Gcore.Outcome::out)
                .asString()
                .contains("(4 rows)");
    }

    @Test
    void commentsBreakBetweenWords() {
        String query = "SELECT "
                + IntStream.range(0, 30).mapToObj(i -> "a.someLongKey" + i).collect(Collectors.joining(","))
                + " MATCH (a)";
        String comments = Gcore.script(query)
                .lines()
                .filter(line -> line.strip().startsWith("//"))
                .collect(Collectors.joining("\n"));
        assertThat(IntStream.range(0, 30)).allMatch(i -> comments.matches("(?s).*\\bsomeLongKey" + i + "\\b.*"));
    }
}
