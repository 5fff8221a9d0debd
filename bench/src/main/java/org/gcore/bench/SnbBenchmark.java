package org.gcore.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.shaded.jackson.databind.JsonNode;
import org.apache.tinkerpop.shaded.jackson.databind.ObjectMapper;
import org.gcore.engine.input.GraphFiles;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryEdge;
import org.gcore.runtime.internal.graph.MemoryVertex;

/** LDBC's Interactive reads with and without the graph's type, on a loaded graph that holds the data several times. */
final class SnbBenchmark {
    private static final int COPIES = 20;
    private static final long ID_SHIFT = 1L << 50;

    /** What describes the world and not the network is there once, as in LDBC's larger data sets. */
    private static final Set<String> SHARED =
            Set.of("City", "Company", "Continent", "Country", "Tag", "TagClass", "University");

    private static final String THREAD = "(p)<-[:HAS_CREATOR]-(m:Comment)-/<:REPLY_OF*>/->(post:Post {language='ar'})";

    private final Contents graph;
    private final String type;

    private SnbBenchmark(Path folder) {
        graph = copies(GraphFiles.read(folder.resolve("csv")));
        type = DataSet.type(null, graph);
    }

    /** The folder has {@code csv}, {@code queries}, and their parameters in {@code expected.json}. */
    static void print(Path folder, java.util.regex.Pattern only) throws Exception {
        SnbBenchmark snb = new SnbBenchmark(folder);
        System.out.println("| SNB, " + COPIES + " times | no type | typed | typed / no type |\n|---|--:|--:|--:|");
        Set<String> done = new HashSet<>();
        for (JsonNode example :
                new ObjectMapper().readTree(folder.resolve("expected.json").toFile())) {
            String name = example.get("query").asText();
            if (done.add(name) && only.matcher(name).find()) {
                Map<String, Object> parameters = new HashMap<>();
                example.get("parameters")
                        .properties()
                        .forEach(each -> parameters.put(
                                each.getKey(),
                                each.getValue().isNumber()
                                        ? each.getValue().asLong()
                                        : each.getValue().asText()));
                snb.race(name, Files.readString(folder.resolve("queries/" + name + ".gcore")), parameters);
            }
        }
        snb.race("a far end in MATCH", "SELECT COUNT(m) MATCH (p:Person), " + THREAD, Map.of());
        snb.race("the same in OPTIONAL", "SELECT COUNT(m) MATCH (p:Person) OPTIONAL " + THREAD, Map.of());
        snb.race(
                "the same in a subquery",
                "SELECT SUM((SELECT COUNT(*) MATCH " + THREAD + ")) MATCH (p:Person)",
                Map.of());
    }

    private void race(String name, String query, Map<String, Object> parameters) throws Exception {
        List<Callable<Timing.Cell>> measures = new ArrayList<>();
        for (String source : List.of(query, type + query)) {
            measures.add(Timing.warmedUp(
                    Contestant.asGcoreRunsIt(source, Map.of("g", graph.traversal(), "params", parameters)),
                    Duration.ofMinutes(1)));
        }
        double plain = measures.get(0).call().millis();
        double typed = measures.get(1).call().millis();
        System.out.printf(
                "| %s | %s | %s | %s |%n",
                name, Report.figure(plain), Report.figure(typed), Report.figure(typed / plain));
    }

    private static Contents copies(Contents original) {
        Contents all = new Contents();
        for (long copy = 0; copy < COPIES; copy++) {
            for (MemoryVertex node : original.nodes()) {
                Map<String, List<Object>> properties =
                        new HashMap<>(node.attributes().properties());
                properties.put(
                        "id", List.of((Long) properties.get("id").get(0) + (isShared(node) ? 0 : copy * ID_SHIFT)));
                all.addNode(id(node, copy), Attributes.of(node.attributes().labels(), properties));
            }
            for (MemoryEdge edge : original.edges()) {
                long own = isShared(edge.outVertex()) && isShared(edge.inVertex()) ? 0 : copy;
                all.addEdge(
                        edge.id() + "/" + own,
                        edge.attributes(),
                        all.node(id(edge.outVertex(), copy)),
                        all.node(id(edge.inVertex(), copy)));
            }
        }
        return all;
    }

    private static boolean isShared(Vertex node) {
        return SHARED.contains(node.label());
    }

    private static String id(Vertex node, long copy) {
        return node.id() + "/" + (isShared(node) ? 0 : copy);
    }
}
