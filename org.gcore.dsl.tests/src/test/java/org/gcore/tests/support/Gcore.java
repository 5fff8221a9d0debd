package org.gcore.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.awaitility.Awaitility;
import org.gcore.cli.Main;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.GCoreCompiler;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.engine.Runner;
import org.gcore.engine.output.JsonResults;

/** Runs the command line and the compiler in this process. */
public final class Gcore {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path RESOURCES = ROOT.resolve("org.gcore.dsl.tests/src/test/resources");
    public static final Path GRAPHS = RESOURCES.resolve("conformance/graphs");
    public static final GCoreCompiler COMPILER = GCoreCompiler.standalone();

    private static final ObjectMapper JSON = new ObjectMapper();

    public record Outcome(int status, String out, String err) {
        /** The results of a run with --format json that must have succeeded. */
        public List<JsonNode> results() {
            assertThat(status).as(err).isZero();
            return out.lines().map(Gcore::json).toList();
        }

        /** The rows of its one table. */
        public String rows() {
            assertThat(results()).hasSize(1);
            return results().get(0).get("rows").toString().replace('"', '\'');
        }
    }

    private Gcore() {}

    public static Outcome command(Object... arguments) {
        return withInput("", arguments);
    }

    public static Outcome withInput(String input, Object... arguments) {
        return run(input, Map.of(), arguments);
    }

    public static Outcome withEnvironment(Map<String, String> environment, Object... arguments) {
        return run("", environment, arguments);
    }

    private static Outcome run(String input, Map<String, String> environment, Object[] arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(
                words, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, environment);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The command in a process of its own. */
    public static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        words.addAll(javaOptions);
        words.add(Main.class.getName());
        Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
        return new ProcessBuilder(words);
    }

    public static void await(Callable<Boolean> condition) {
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(condition);
    }

    public static Outcome query(String text, Path graph) {
        return command("run", "-e", text, "--graph", graph, "--format", "json");
    }

    public static Compilation compile(String text) {
        Compilation compilation = COMPILER.compile(new Source("test.gcore", GRAPHS, text));
        assertThat(compilation.diagnostics()).as(text).noneMatch(Diagnostic::isError);
        return compilation;
    }

    public static String script(String text) {
        return compile(text).script().text();
    }

    /** The result of one query on any provider's graph, in the JSON form. */
    public static JsonNode runOn(Compilation compilation, GraphTraversalSource graph) {
        return runOn(compilation, Map.of("g", graph), Map.of());
    }

    public static JsonNode runOn(
            Compilation compilation, Map<String, GraphTraversalSource> graphs, Map<String, Object> parameters) {
        var out = new StringWriter();
        new Runner(compilation).run(graphs, parameters, new JsonResults(out));
        return json(out.toString());
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode tree(Object value) {
        return JSON.valueToTree(value);
    }

    public static List<Path> files(Path folder, String ending) throws IOException {
        try (var entries = Files.list(folder)) {
            List<Path> files = entries.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(files).isNotEmpty();
            return files;
        }
    }
}
