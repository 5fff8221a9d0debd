package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GremlinGroovyScriptEngine;
import org.apache.tinkerpop.gremlin.jsr223.GremlinLangScriptEngine;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.generator.Script;
import org.gcore.engine.Failure;
import org.gcore.engine.input.GraphFiles;
import org.gcore.tests.support.Conformance;
import org.gcore.tests.support.Corpus;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The conformance cases and those of {@code resources/cases} as portable text on real providers, with the type of what is stored.
 * Each is refused, or gives what the runtime target gives in memory. On TinkerGraph the text also runs as Groovy.
 */
class PortableProvidersTest {
    @TempDir
    static Path folder;

    private static LocalServer server;
    private static final Map<List<Object>, StoredGraph> STORED = new HashMap<>();
    private static final GremlinGroovyScriptEngine GROOVY = new GremlinGroovyScriptEngine();

    /** {@code graph} is the file of its default graph, or null. */
    private record Case(String name, Source source, Path graph, boolean ordered) {}

    @BeforeAll
    static void start() throws Exception {
        server = new LocalServer(settings -> {});
    }

    @AfterAll
    static void stop() {
        STORED.values().forEach(StoredGraph::close);
        server.close();
    }

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        Conformance.cases()
                .forEach(each -> cases.add(new Case(
                        each.name(),
                        each.source(),
                        null,
                        each.expected().path("ordered").asBoolean())));
        for (Corpus.Case each : Corpus.parsed()) {
            if (!each.expected().matches("(?s)(error|warning) .*")
                    && !each.marked().matches("(?s).*(GRAPH TYPE|IMPORT|TARGET).*")) {
                cases.add(new Case(
                        each.name(),
                        new Source("case.gcore", Gcore.GRAPHS, each.marked()),
                        each.graph(),
                        each.expected().startsWith("in order")));
            }
        }
        List<DynamicTest> tests = new ArrayList<>();
        // Sqlg runs only the traversals that gcore has guarded.
        for (Provider provider : Provider.available().stream()
                .filter(each -> each != Provider.SQLG)
                .toList()) {
            AtomicInteger compared = new AtomicInteger();
            cases.forEach(each -> tests.add(DynamicTest.dynamicTest(
                    provider.title + " " + each.name, () -> compared.addAndGet(agrees(each, provider) ? 1 : 0))));
            tests.add(DynamicTest.dynamicTest(provider.title + " takes most", () -> {
                System.out.println(provider.title + ": " + compared + " of " + cases.size() + " are portable");
                assertThat(compared).hasValueGreaterThan(cases.size() * 2 / 3);
            }));
        }
        return tests;
    }

    /** False if it is refused. */
    private static boolean agrees(Case each, Provider provider) throws Exception {
        Compilation plain = Gcore.COMPILER.compile(each.source);
        Map<String, GraphTraversalSource> real = new HashMap<>();
        Map<String, GraphTraversalSource> copies = new HashMap<>();
        StringBuilder text = new StringBuilder("TARGET portable; ");
        for (Script.Input input : plain.script().graphs()) {
            StoredGraph stored = stored(
                    provider,
                    plain.loads().stream()
                            .filter(load -> load.name().equals(input.name()))
                            .map(load -> each.source.folder().resolve(load.location()))
                            .findFirst()
                            .orElse(each.graph));
            real.put(input.binding(), stored.source());
            copies.put(input.binding(), stored.copy().traversal());
            text.append(Typed.type(input.name(), stored.copy().traversal()));
        }
        Compilation portable =
                Gcore.COMPILER.compile(new Source("case.gcore", each.source.folder(), text + each.source.text()));
        if (portable.hasErrors()) {
            assertThat(portable.diagnostics())
                    .filteredOn(Diagnostic::isError)
                    .extracting(Diagnostic::code)
                    .isSubsetOf(Code.NOT_PORTABLE, Code.WRONG_TYPE);
            return false;
        }
        JsonNode expected;
        try {
            expected = ((ObjectNode) Gcore.runOn(plain, copies, Map.of())).put("ordered", each.ordered);
        } catch (Failure failure) {
            assertThatThrownBy(() -> Gcore.runOn(portable, real, Map.of()))
                    .isInstanceOfSatisfying(
                            Failure.class,
                            own -> assertThat(own.diagnostic().code()).isEqualTo(Code.RUN_TIME));
            return true;
        }
        try {
            Results.assertSame(Gcore.runOn(portable, real, Map.of()), expected);
        } catch (Failure failure) {
            // JanusGraph refuses some values, whichever script asks for them.
            assertThatThrownBy(() -> Gcore.runOn(plain, real, Map.of()))
                    .as(portable.script().text())
                    .hasMessage(failure.getMessage());
            return false;
        } catch (AssertionError e) {
            throw new AssertionError(e + "\n" + portable.script().text(), e);
        }
        if (provider == Provider.TINKERGRAPH) {
            assertSameInGroovy(portable.script().results().get(0), real);
        }
        return true;
    }

    private static void assertSameInGroovy(Script.Part part, Map<String, GraphTraversalSource> graphs)
            throws ScriptException {
        GraphTraversalSource g = part.graph() == null
                ? TinkerGraph.open().traversal()
                : graphs.get(part.graph().binding());
        List<String> results = new ArrayList<>();
        for (ScriptEngine engine : List.of(GROOVY, new GremlinLangScriptEngine())) {
            results.add(((Traversal<?, ?>) engine.eval(part.text(), new SimpleBindings(new HashMap<>(Map.of("g", g)))))
                    .toList()
                    .toString());
        }
        assertThat(results.get(0)).as(part.text()).isEqualTo(results.get(1));
    }

    private static StoredGraph stored(Provider provider, Path file) throws IOException {
        List<Object> key = List.of(provider, file.getFileName());
        if (!STORED.containsKey(key)) {
            STORED.put(
                    key,
                    StoredGraph.of(
                            GraphFiles.read(file),
                            provider,
                            folder.resolve(provider + "-" + file.getFileName()),
                            server));
        }
        return STORED.get(key);
    }
}
