package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.util.Gremlin;
import org.gcore.dsl.Compilation;
import org.gcore.engine.Failure;
import org.gcore.engine.Runner;
import org.gcore.engine.input.GraphFiles;
import org.gcore.engine.output.JsonResults;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Conformance;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The conformance cases on real providers. Each must give what the same script gives in memory on what the provider has stored.
 * Where the provider can hold all that the case depends on, that must be the expected result; the manual counts the other cases.
 */
class ProvidersTest {
    private static final String VERSION = System.getProperty("tinkerpop", "3.7");

    @TempDir
    static Path folder;

    private static LocalServer server;
    private static final List<AutoCloseable> OPEN = new ArrayList<>();
    private static final Map<Path, Contents> FILES = new HashMap<>();
    private static final List<Case> CASES = new ArrayList<>();

    /** {@code graphs} has each binding's file. */
    private record Case(String name, Compilation compilation, Map<String, Path> graphs, JsonNode expected) {
        JsonNode on(Function<Path, GraphTraversalSource> source) {
            StringWriter out = new StringWriter();
            Map<String, GraphTraversalSource> bindings = new HashMap<>();
            graphs.forEach((binding, file) -> bindings.put(binding, source.apply(file)));
            try {
                new Runner(compilation).run(bindings, Map.of(), new JsonResults(out));
            } catch (Failure e) {
                return Gcore.tree(Map.of("failure", e.getMessage()));
            }
            return Gcore.json(out.toString());
        }

        boolean isExpected(JsonNode result) {
            try {
                Results.assertSame(result, expected);
                return !result.has("failure");
            } catch (AssertionError e) {
                return false;
            }
        }
    }

    @BeforeAll
    static void start() throws Exception {
        assertThat(Gremlin.version()).startsWith(VERSION);
        server = new LocalServer(settings -> {});
        Conformance.cases()
                .forEach(
                        each -> CASES.add(caseOf(each.name(), Gcore.COMPILER.compile(each.source()), each.expected())));
    }

    private static Case caseOf(String name, Compilation compilation, JsonNode expected) {
        Map<String, Path> graphs = new HashMap<>();
        compilation
                .script()
                .graphs()
                .forEach(input -> compilation.loads().stream()
                        .filter(load -> load.name().equals(input.name()))
                        .forEach(load -> graphs.put(
                                input.binding(), load.region().source().folder().resolve(load.location()))));
        graphs.values().forEach(file -> FILES.computeIfAbsent(file, GraphFiles::read));
        return new Case(name, compilation, graphs, expected);
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable each : OPEN) {
            each.close();
        }
        server.close();
    }

    @TestFactory
    List<DynamicTest> cases() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Provider provider : Provider.available()) {
            Map<Path, StoredGraph> stored = new HashMap<>();
            for (Path file : FILES.keySet()) {
                stored.put(
                        file,
                        StoredGraph.of(
                                FILES.get(file),
                                provider,
                                folder.resolve(provider + "-" + file.getFileName()),
                                server));
                OPEN.add(stored.get(file));
            }
            Map<String, String> leftOut = new LinkedHashMap<>();
            CASES.forEach(each -> tests.add(DynamicTest.dynamicTest(
                    provider.title + " " + each.name,
                    () -> check(each, provider, stored).ifPresent(loss -> leftOut.put(each.name, loss)))));
            tests.add(DynamicTest.dynamicTest(
                    provider.title + " in the manual", () -> assertDocumented(provider, leftOut)));
        }
        return tests;
    }

    /** Gives why the case is left out, if it is. */
    private static Optional<String> check(Case each, Provider provider, Map<Path, StoredGraph> stored) {
        JsonNode actual = each.on(file -> stored.get(file).source());
        JsonNode inMemory = each.on(file -> stored.get(file).copy().traversal());
        if (inMemory.has("failure")) {
            // Which row fails first depends on the order of the rows.
            assertThat(actual.path("failure").asText().replaceAll("'.*'", ""))
                    .isEqualTo(inMemory.get("failure").asText().replaceAll("'.*'", ""));
        } else {
            assertThat(actual.path("failure").asText())
                    .as(each.compilation.script().text())
                    .isEmpty();
            Results.assertSame(
                    actual,
                    ((ObjectNode) Gcore.json(inMemory.toString().replaceAll("\"_:\\w+-", "\"_:")))
                            .put("ordered", each.expected.path("ordered").asBoolean()));
        }
        Map<String, Object> oldIds = new HashMap<>();
        each.graphs.values().forEach(file -> oldIds.putAll(stored.get(file).oldIds()));
        if (each.isExpected(provider.losses.contains(Loss.OWN_IDS) ? withOldIds(actual, "", oldIds) : actual)) {
            return Optional.empty();
        }
        Map<Path, Contents> lessened = new HashMap<>(FILES);
        for (Loss loss : provider.losses) {
            each.graphs.values().forEach(file -> lessened.put(file, loss.applyTo(lessened.get(file))));
            if (loss == Loss.OWN_IDS
                    || !each.isExpected(each.on(file -> lessened.get(file).traversal()))) {
                return Optional.of(loss.description);
            }
        }
        throw new AssertionError("the provider holds all that the case needs, but gives " + actual);
    }

    /** {@code kind} is node or edge where the value holds ids of that kind. */
    private static JsonNode withOldIds(JsonNode value, String kind, Map<String, Object> oldIds) {
        if (value.isArray()) {
            return Gcore.tree(value.valueStream()
                    .map(member -> withOldIds(member, kind, oldIds))
                    .toList());
        } else if (!value.isObject()) {
            return Gcore.json(Gcore.tree(oldIds.getOrDefault(kind + " " + value.asText(), value))
                    .toString());
        }
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        value.forEachEntry((name, field) -> fields.put(
                name,
                "properties".equals(name)
                        ? field
                        : withOldIds(
                                field,
                                switch (name) {
                                    case "id" -> kind;
                                    case "node", "nodes", "from", "to" -> "node";
                                    case "edge", "edges" -> "edge";
                                    default -> "";
                                },
                                oldIds)));
        return Gcore.tree(fields);
    }

    private static void assertDocumented(Provider provider, Map<String, String> leftOut) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target")).resolve("left-out-" + provider + ".txt"),
                leftOut.entrySet().stream()
                        .map(each -> each.getKey() + "\t" + each.getValue())
                        .toList());
        List<String> manual = Files.readAllLines(Gcore.ROOT.resolve("docs/databases.md"));
        assertThat(manual)
                .anyMatch(line -> line.startsWith("| " + provider.title)
                        && line.contains(VERSION)
                        && line.endsWith("| " + CASES.size() + " | " + (CASES.size() - leftOut.size()) + " | "
                                + leftOut.size() + " |"));
        int column = Math.max(1, provider.ordinal()) + 1;
        Map<String, Long> listed = manual.stream()
                .dropWhile(line -> !line.startsWith("| Left out for"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("\\|", -1))
                .filter(cells -> !cells[column].isBlank())
                .collect(Collectors.toMap(cells -> cells[1].strip(), cells -> Long.valueOf(cells[column].strip())));
        assertThat(listed)
                .isEqualTo(
                        leftOut.values().stream().collect(Collectors.groupingBy(loss -> loss, Collectors.counting())));
    }
}
