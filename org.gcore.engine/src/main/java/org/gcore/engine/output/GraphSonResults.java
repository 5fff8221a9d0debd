package org.gcore.engine.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryVertex;
import org.gcore.runtime.internal.graph.StoredPath;
import org.gcore.runtime.internal.value.Elements;

/** Writes a graph as GraphSON 3 with types, a vertex and its edges on each line, as TinkerPop's io() step does. */
final class GraphSonResults implements ResultWriter {
    private final Writer out;
    private long properties;

    GraphSonResults(Writer out) {
        this.out = out;
    }

    @Override
    public void graph(Contents graph) {
        Map<Vertex, List<StoredPath>> paths = Flattened.pathsByStart(graph);
        Lines.write(
                graph.nodes().stream().map(node -> JsonForm.text(vertex(node, paths.getOrDefault(node, List.of())))),
                out);
    }

    private Map<String, Object> vertex(MemoryVertex node, List<StoredPath> paths) {
        Flattened flat = Flattened.of(node, false, true, paths);
        Map<String, Object> fields = JsonForm.object("id", typed(Elements.id(node)), "label", flat.label());
        addEdges(node, Direction.IN, fields);
        addEdges(node, Direction.OUT, fields);
        Map<String, Object> byKey = new LinkedHashMap<>();
        flat.properties()
                .forEach((key, values) -> byKey.put(
                        key,
                        values.stream()
                                .map(value -> JsonForm.object("id", typed(properties++), "value", typed(value)))
                                .toList()));
        if (!byKey.isEmpty()) {
            fields.put("properties", byKey);
        }
        return fields;
    }

    private static void addEdges(Vertex node, Direction direction, Map<String, Object> fields) {
        Map<String, List<Object>> byLabel = new TreeMap<>();
        node.edges(direction).forEachRemaining(edge -> {
            Flattened flat = Flattened.of((Attributed) edge, false, false, List.of());
            Map<String, Object> written = direction == Direction.OUT
                    ? JsonForm.object("id", typed(Elements.id(edge)), "inV", typed(Elements.id(edge.inVertex())))
                    : JsonForm.object("id", typed(Elements.id(edge)), "outV", typed(Elements.id(edge.outVertex())));
            Map<String, Object> byKey = new LinkedHashMap<>();
            flat.properties().forEach((key, values) -> byKey.put(key, typed(values.get(0))));
            if (!byKey.isEmpty()) {
                written.put("properties", byKey);
            }
            byLabel.computeIfAbsent(flat.label(), absent -> new ArrayList<>()).add(written);
        });
        if (!byLabel.isEmpty()) {
            fields.put(direction == Direction.OUT ? "outE" : "inE", byLabel);
        }
    }

    private static Object typed(Object value) {
        return value instanceof Number
                ? JsonForm.object("@type", value instanceof Long ? "g:Int64" : "g:Double", "@value", value)
                : value;
    }
}
