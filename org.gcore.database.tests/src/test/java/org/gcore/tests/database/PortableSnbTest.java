package org.gcore.tests.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gcore.dsl.generator.Script;
import org.gcore.dsl.gremlin.ParameterNames;
import org.gcore.engine.input.GraphFiles;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** LDBC's Interactive reads as text on a stock server. {@code -Dcorpus=FOLDER} has the data, which is not part of this project. */
@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class PortableSnbTest {
    private static final Path SNB = Path.of(System.getProperty("corpus", ""), "data/snb");

    @TempDir
    static Path folder;

    private static StockServer server;
    private static String type;

    @BeforeAll
    static void start() throws Exception {
        Contents data = GraphFiles.read(SNB.resolve("csv"));
        type = Typed.type(null, data.traversal());
        server = new StockServer(data, folder);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.close();
    }

    @TestFactory
    Stream<DynamicTest> eachReadGivesItsRows() throws IOException {
        return Gcore.json(Files.readString(SNB.resolve("expected.json")))
                .valueStream()
                .flatMap(each -> Stream.of(SNB.resolve("queries"), Gcore.RESOURCES.resolve("snb"))
                        .map(reads -> reads.resolve(each.get("query").asText() + ".gcore"))
                        .filter(file -> !file.equals(SNB.resolve("queries/ic14.gcore")))
                        .map(file -> DynamicTest.dynamicTest(
                                file + " " + each.get("parameters"), () -> check(Files.readString(file), each))));
    }

    private static void check(String query, JsonNode read) {
        Script script = Gcore.compile("TARGET portable;\n" + type + query).script();
        Map<String, Object> variables = new HashMap<>();
        read.get("parameters")
                .forEachEntry((name, value) -> variables.put(
                        ParameterNames.variable(name), value.isNumber() ? (Object) value.asLong() : value.asText()));
        List<Script.Column> columns = script.results().get(0).columns();
        List<List<Object>> rows = new ArrayList<>();
        for (Object each : server.submit(script.text(), variables)) {
            Map<?, ?> row = (Map<?, ?>) each;
            assertThat(List.<Object>copyOf(row.keySet()))
                    .isEqualTo(columns.stream().map(Script.Column::name).toList());
            rows.add(columns.stream()
                    .map(column -> cell(row.get(column.name()), column))
                    .toList());
        }
        // Paths of equal weight come in any order.
        boolean ordered = !"ic14".equals(read.get("query").asText());
        assertThat(Results.rows(Gcore.tree(rows), ordered)).isEqualTo(Results.rows(read.get("rows"), ordered));
    }

    /** The expected rows have a set of one value as that value. */
    private static Object cell(Object value, Script.Column column) {
        return column.listsValues() && value instanceof List<?> set && set.size() < 2
                ? set.isEmpty() ? null : set.get(0)
                : value;
    }
}
