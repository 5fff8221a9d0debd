package org.gcore.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.Compilation;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.tests.support.Gcore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** LDBC's own G-CORE queries for the portable target. {@code -Dcorpus=FOLDER} has them: they are not part of this project. */
@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class LdbcQueriesTest {
    @Test
    void everyValidOneIsGremlinLang() throws IOException {
        int valid = 0;
        for (Path file : Gcore.files(Path.of(System.getProperty("corpus"), "ldbc-queries"), ".gcore")) {
            Source query = Source.read(file);
            if (Gcore.COMPILER.check(query).hasErrors()) {
                continue;
            }
            valid++;
            String type = Files.readString(Gcore.RESOURCES.resolve(
                    "ldbc/" + file.getFileName().toString().split("-")[0] + "-type.gcore"));
            for (String view : Gcore.COMPILER.check(query).graphNames()) {
                // What is an input to one query is a view in another, and a view takes no type.
                type = type.replace("OF " + view + " ", "OF unread ");
            }
            String partitions = Gcore.COMPILER.compile(query).script().graphs().size() > 1 ? " PARTITION BY part" : "";
            Compilation portable = Gcore.compile("TARGET portable" + partitions + ";\n" + type + query.text());
            Map<String, Object> parameters = new HashMap<>();
            portable.script().parameters().keySet().forEach(name -> parameters.put(name, 1L));
            Map<String, GraphTraversalSource> graphs = new HashMap<>();
            portable.script()
                    .graphs()
                    .forEach(input ->
                            graphs.put(input.binding(), TinkerGraph.open().traversal()));
            if (!portable.script().results().isEmpty()) {
                JsonNode result = Gcore.runOn(portable, graphs, parameters);
                assertThat(result.get(result.has("rows") ? "rows" : "nodes"))
                        .as(query.name())
                        .isEmpty();
            }
        }
        assertThat(valid).isEqualTo(26);
    }
}
