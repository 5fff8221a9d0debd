package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GremlinGroovyScriptEngine;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.engine.InputGraphs;
import org.gcore.engine.input.Loading;
import org.gcore.engine.output.JsonResults;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.value.Types;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The scripts in {@code resources/released}, which are never generated again, still give what their sources give. */
class ReleasedScriptsTest {
    private static final GremlinGroovyScriptEngine GROOVY = new GremlinGroovyScriptEngine();

    static List<Path> scripts() throws IOException {
        return Gcore.files(Gcore.RESOURCES.resolve("released"), ".groovy");
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void runsOnThisRuntime(Path script) throws IOException, ScriptException {
        Compilation source =
                Gcore.COMPILER.compile(Source.read(Path.of(script.toString().replaceFirst("groovy$", "gcore"))));
        List<JsonNode> released = results(Files.readString(script), source);
        List<JsonNode> current = results(source.script().text(), source);
        assertThat(released).hasSizeGreaterThan(5).hasSameSizeAs(current);
        IntStream.range(0, current.size()).forEach(i -> Results.assertSame(released.get(i), current.get(i)));
    }

    private static List<JsonNode> results(String script, Compilation source) throws ScriptException {
        InputGraphs inputs = new InputGraphs(Loading.QUIET);
        source.loads().forEach(inputs::load);
        Bindings bindings = new SimpleBindings(new HashMap<>(inputs.bindings(source)));
        Object last = GROOVY.eval(script, bindings);
        Stream<Object> earlier = Stream.iterate(1, i -> i + 1)
                .map(i -> bindings.get("result" + i))
                .takeWhile(Objects::nonNull);
        return Stream.concat(earlier, Stream.of(last))
                .map(ReleasedScriptsTest::json)
                .toList();
    }

    private static JsonNode json(Object result) {
        StringWriter out = new StringWriter();
        if (result instanceof GraphTraversalSource graph) {
            new JsonResults(out).graph(Contents.of(graph));
        } else {
            new JsonResults(out)
                    .table(
                            List.of(),
                            IteratorUtils.map(
                                    (Iterator<?>) result,
                                    row -> ((Map<?, ?>) row)
                                            .entrySet().stream()
                                                    .flatMap(cell ->
                                                            Stream.of(cell.getKey(), Types.normal(cell.getValue())))
                                                    .toList()));
        }
        return Gcore.json(out.toString());
    }
}
