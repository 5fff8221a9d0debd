package org.gcore.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.types.TypeText;
import org.gcore.engine.input.GraphFiles;
import org.gcore.engine.schema.Census;
import org.gcore.engine.schema.Survey;
import org.gcore.runtime.internal.graph.Contents;

/** Queries and their graphs, by binding: as gcore loads them, and copied into TinkerGraphs with an index on each look-up key. */
record DataSet(
        String name,
        List<Query> queries,
        Map<String, Contents> loaded,
        Map<String, GraphTraversalSource> tinkerGraphs,
        String types) {
    static DataSet social(int edges, Path folder) throws IOException {
        SocialGraph.write(edges, folder);
        return of(
                String.format(Locale.ROOT, "%,d edges", edges),
                "social",
                Map.of("g", folder.resolve("g"), "shop", folder.resolve("shop")));
    }

    static DataSet snb(Path folder, int copies) {
        Contents graph = GraphFiles.read(folder);
        return copies == 1
                ? loaded("SNB", "snb", Map.of("g", graph))
                : loaded("SNB × " + copies, "snb", Map.of("g", SnbCopies.of(graph, copies)));
    }

    static DataSet of(String name, String queries, Map<String, Path> folders) {
        Map<String, Contents> loaded = new HashMap<>();
        folders.forEach((binding, folder) -> loaded.put(binding, GraphFiles.read(folder)));
        return loaded(name, queries, loaded);
    }

    private static DataSet loaded(String name, String queries, Map<String, Contents> loaded) {
        Map<String, GraphTraversalSource> copies = new HashMap<>();
        loaded.forEach((binding, graph) -> copies.put(binding, copy(graph)));
        String types = loaded.entrySet().stream()
                .map(graph -> type("g".equals(graph.getKey()) ? null : graph.getKey(), graph.getValue()))
                .collect(Collectors.joining());
        return new DataSet(name, Query.read(queries), loaded, copies, types);
    }

    private static String type(String name, Contents graph) {
        return TypeText.statement(name, Survey.whole(Census.of(graph.traversal()))) + ";\n";
    }

    private static GraphTraversalSource copy(Contents graph) {
        TinkerGraph copy = TinkerGraph.open();
        List.of("name", "code", "id", "firstName").forEach(key -> copy.createIndex(key, Vertex.class));
        Map<Vertex, Vertex> nodes = new HashMap<>();
        graph.nodes().forEach(node -> nodes.put(node, copy.addVertex(keyValues(node, T.label, node.label()))));
        graph.edges()
                .forEach(edge ->
                        nodes.get(edge.outVertex()).addEdge(edge.label(), nodes.get(edge.inVertex()), keyValues(edge)));
        return copy.traversal();
    }

    private static Object[] keyValues(Element element, Object... more) {
        List<Object> pairs = new ArrayList<>(List.of(T.id, element.id()));
        pairs.addAll(List.of(more));
        element.properties().forEachRemaining(property -> pairs.addAll(List.of(property.key(), property.value())));
        return pairs.toArray();
    }
}
