package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Date;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GremlinGroovyScriptEngine;
import org.apache.tinkerpop.gremlin.jsr223.CoreImports;
import org.apache.tinkerpop.gremlin.jsr223.GremlinLangScriptEngine;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.engine.InputGraphs;
import org.gcore.engine.input.GraphFiles;
import org.gcore.engine.input.Loading;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated scripts as users run them: in TinkerPop's own engines, on a TinkerGraph built with plain calls. */
class StockEngineTest {
    private static final GremlinGroovyScriptEngine GROOVY = new GremlinGroovyScriptEngine();
    private static final GremlinLangScriptEngine GREMLIN_LANG = new GremlinLangScriptEngine();

    /** The labels A, A and B; edges 1 to 2, 2 to 3, 1 to 3, and a loop on 3. */
    private static GraphTraversalSource triangle() {
        TinkerGraph graph = TinkerGraph.open();
        graph.createIndex("size", Vertex.class);
        Vertex one = graph.addVertex(T.id, 1, T.label, "A", "name", "one", "size", 1);
        Vertex two = graph.addVertex(T.id, 2, T.label, "A", "name", "it's $two\n\\", "size", "large");
        Vertex three = graph.addVertex(T.id, 3, T.label, "B", "size", 3.5f, "seen", new Date(0));
        one.addEdge("r", two);
        two.addEdge("r", three);
        one.addEdge("s", three);
        three.addEdge("r", three);
        return graph.traversal();
    }

    private static Object evaluate(ScriptEngine engine, String script, Map<String, Object> bindings)
            throws ScriptException {
        Object value = engine.eval(script, new SimpleBindings(new HashMap<>(bindings)));
        return value instanceof Iterator<?> rows ? IteratorUtils.list(rows) : value;
    }

    private static void assertPlain(String query, GraphTraversalSource g, String expected) throws ScriptException {
        String script = Gcore.script(query);
        assertThat(script.lines()).allMatch(line -> line.length() < 120);
        assertThat(script.lines().filter(line -> !line.strip().startsWith("//")))
                .noneMatch(line -> line.matches("import.*|.*[{=].*"));
        assertThat(evaluate(GROOVY, script, Map.of("g", g))).as(script).hasToString(expected);
        assertThat(evaluate(GREMLIN_LANG, script, Map.of("g", g))).as(script).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            SELECT COUNT(*) AS n MATCH (a:A)-[:r]-(b)-[:r]-(c), (a)-[:s]->(c) => [{n=1}]
            SELECT COUNT(*) AS n MATCH (:B)-[]-() => [{n=3}]
            SELECT COUNT(*) AS n MATCH (a:A|B) OPTIONAL (a)-[:s]->() OPTIONAL (a)<-[:r]-() => [{n=4}]
            SELECT a, c MATCH (a)-[:r]->()-[:r]->(c) WHERE NOT (a)-[:s]-(c) AND a <> c => [{a=v[2], c=v[3]}]
            SELECT COUNT(*) AS n MATCH ()->() HAVING n > 1 => [{n=4}]
            SELECT a.name MATCH (a {size=1}) => [{a.name=[one]}]
            SELECT a MATCH (a) WHERE NOT a.size < 3.0 ORDER BY a DESC => [{a=v[3]}, {a=v[2]}]
            SELECT id(a) AS i MATCH (a) WHERE a.name IN ['it\\'s $two\\n\\\\', 'none'] => [{i=2}]
            SELECT a, b MATCH (a) WHERE id(a) = 2 OPTIONAL (a)-[:s]->(b) => [{a=v[2], b=null}]
            SELECT b, COUNT(*) AS n MATCH ()->(b) HAVING n > 1 ORDER BY n LIMIT 1 => [{b=v[3], n=3}]
            SELECT DISTINCT (a:A) AS isA MATCH (a) ORDER BY isA OFFSET 1 => [{isA=true}]
            SELECT a MATCH (a)->(b) WHERE a.size < b.size => [{a=v[1]}]
            """)
    void plainQueryIsOneTraversalForBothEngines(String query, String expected) throws ScriptException {
        assertPlain(query, triangle(), expected);
    }

    /** {@code -Dlsqb=FOLDER} names LDBC's benchmark in G-CORE, which is not part of this project. */
    @Test
    @EnabledIfSystemProperty(named = "lsqb", matches = ".+")
    void lsqbQueriesArePlain() throws IOException, ScriptException {
        Path folder = Path.of(System.getProperty("lsqb"));
        Contents data = GraphFiles.read(folder.resolve("example"));
        TinkerGraph graph = TinkerGraph.open();
        data.nodes().forEach(node -> graph.addVertex(T.id, node.id(), T.label, node.label()));
        data.edges()
                .forEach(edge -> graph.vertices(edge.outVertex().id())
                        .next()
                        .addEdge(
                                edge.label(),
                                graph.vertices(edge.inVertex().id()).next()));
        String[] queries =
                Files.readString(folder.resolve("lsqb-example.gcore")).split("// case: .*");
        List<String> expected = Files.readAllLines(folder.resolve("lsqb-example.expected.jsonl"));
        assertThat(expected).hasSize(9);
        for (int i = 0; i < expected.size(); i++) {
            assertPlain(
                    queries[i + 1],
                    graph.traversal(),
                    "[{count=" + Gcore.json(expected.get(i)).at("/rows/0/0") + "}]");
        }
    }

    @Test
    void scriptThatNeedsTheRuntimeRunsOnTinkerGraph() throws ScriptException {
        String script = Gcore.script("""
                PATH step = ()-[:r]->(y) COST size(y.name) + 1
                SELECT a.name, c, year(b.seen) AS year MATCH (a)-/<~step+> COST c/->(b:B) WHERE a.name = $name""");
        assertThat(evaluate(GROOVY, script, Map.of("g", triangle(), "params", Map.of("name", "one"))))
                .hasToString("[{a.name=[one], c=3, year=1970}]");
        assertThatThrownBy(() -> evaluate(GROOVY, script, Map.of("g", triangle(), "params", Map.of())))
                .hasMessageContaining("missing parameter name");
    }

    @Test
    void constructedGraphIsATraversalSourceAndLeavesItsInputAlone() throws ScriptException {
        GraphTraversalSource input = triangle();
        String script = Gcore.script(
                "CONSTRUCT (a:Seen)-[:t {tags := ['x', 'y']}]->(b) MATCH (a)-[:s]->(b); GRAPH VIEW later AS (CONSTRUCT ())");
        var built = (GraphTraversalSource) evaluate(GROOVY, script, Map.of("g", input));
        assertThat(built.V()
                        .hasLabel("A")
                        .hasLabel("Seen")
                        .outE("t")
                        .values("tags")
                        .toList())
                .containsExactly("x", "y");
        assertThatThrownBy(() -> built.V().drop().iterate()).hasMessageContaining("read-only");
        assertThat(input.V().label().toList()).containsExactlyInAnyOrder("A", "A", "B");
        assertThat(input.E().count().next()).isEqualTo(4);
    }

    @Test
    void earlierResultsAndViewsStayInTheBindings() throws ScriptException {
        Bindings bindings = new SimpleBindings();
        bindings.put("params_2", triangle());
        GROOVY.eval(
                Gcore.script("SELECT 7 AS a; GRAPH VIEW some AS (CONSTRUCT (n) MATCH (n:A) ON params); SELECT 1"),
                bindings);
        assertThat(IteratorUtils.list((Iterator<?>) bindings.get("result1"))).hasToString("[{a=7}]");
        assertThat(((GraphTraversalSource) bindings.get("some")).V().count().next())
                .isEqualTo(2);
    }

    @Test
    void wholeScriptsOfManyStatementsGiveTheirLastResult() throws IOException, ScriptException {
        for (Path file : Gcore.files(Gcore.RESOURCES.resolve("conformance"), ".gcore")) {
            Compilation compilation = Gcore.COMPILER.compile(Source.read(file));
            InputGraphs inputs = new InputGraphs(Loading.QUIET);
            compilation.loads().forEach(inputs::load);
            Object value = evaluate(GROOVY, compilation.script().text(), new HashMap<>(inputs.bindings(compilation)));
            List<String> lines = Files.readAllLines(Path.of(file.toString().replaceFirst("gcore$", "expected.jsonl")));
            JsonNode last = Gcore.json(lines.get(lines.size() - 1));
            long size = value instanceof List<?> rows
                    ? rows.size()
                    : ((GraphTraversalSource) value).V().count().next();
            assertThat(size)
                    .as(file.toString())
                    .isEqualTo(last.get(last.has("rows") ? "rows" : "nodes").size());
            assertThat(compilation.script().text().lines()).allMatch(line -> line.length() < 120);
        }
    }

    @Test
    void graphMayBeNamedLikeAnythingThatTheEngineImports() throws ScriptException {
        List<String> names = Stream.of(
                        CoreImports.getEnumImports().stream().map(Object::toString),
                        CoreImports.getMethodImports().stream().map(Method::getName),
                        Stream.of("P", "T", "__", "class", "it", "ids", "binding", "my graph", "größe", "result1"))
                .flatMap(each -> each)
                .distinct()
                .toList();
        String query = names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(" UNION "));
        GraphTraversalSource graph = triangle();
        Map<String, Object> bindings = names.stream().collect(Collectors.toMap(name -> name, name -> graph));
        var union = (GraphTraversalSource) evaluate(GROOVY, Gcore.script("SELECT 1; " + query), bindings);
        assertThat(union.V().count().next()).isEqualTo(3);
    }
}
