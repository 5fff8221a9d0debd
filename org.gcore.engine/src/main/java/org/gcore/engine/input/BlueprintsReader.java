package org.gcore.engine.input;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads the GraphSON of TinkerPop 2 in all its modes, and that of Faunus, which has a vertex with its edges on each line. */
final class BlueprintsReader {
    private final Assembly assembly;

    private BlueprintsReader(Assembly assembly) {
        this.assembly = assembly;
    }

    static boolean detects(GraphInput input) {
        return input.shape().hasAny("vertices._id", "graph.vertices", "_id")
                || input.shape().hasAny("mode") && input.shape().hasAny("vertices");
    }

    static void read(GraphInput input, Assembly assembly) {
        JsonText.each(input.file(), new BlueprintsReader(assembly)::graph);
    }

    private void graph(JsonText json) throws IOException {
        if (json.isList()) {
            json.objects(this::element);
            return;
        }
        Place at = json.here();
        Map<String, Object> rest = new LinkedHashMap<>();
        json.fields(name -> {
            if (rest.containsKey("_id")) {
                rest.put(name, json.tree());
            } else if ("graph".equals(name) && json.isObject()) {
                graph(json);
            } else if ("vertices".equals(name) && json.isList()) {
                json.objects(this::vertex);
            } else if ("edges".equals(name) && json.isList()) {
                json.objects(this::edge);
            } else {
                rest.put(name, json.tree());
            }
        });
        if (rest.containsKey("_id")) {
            element(at, rest);
        } else if (!Set.of("mode", "embeddedTypes").containsAll(rest.keySet())) {
            assembly.noteLeftOut(at, "the graph's own attributes");
        }
    }

    private void element(Place at, Map<String, Object> element) {
        if (element.containsKey("_outV")) {
            edge(at, element);
        } else {
            vertex(at, element);
        }
    }

    private void vertex(Place at, Map<String, Object> vertex) {
        Object id = JsonText.takeId(at, vertex, "_id");
        Object outgoing = vertex.remove("_outE");
        // Each of these is also written at its tail.
        vertex.remove("_inE");
        assembly.node(at, id, attributes(at, vertex));
        for (Object written : Values.members(outgoing)) {
            Map<String, Object> edge = JsonText.fieldsOf(at, written);
            edge.put("_outV", id);
            edge(at, edge);
        }
    }

    private void edge(Place at, Map<String, Object> edge) {
        assembly.edge(
                at,
                JsonText.takeId(edge, "_id"),
                JsonText.takeId(at, edge, "_outV"),
                JsonText.takeId(at, edge, "_inV"),
                attributes(at, edge));
    }

    private Attributes attributes(Place at, Map<String, Object> fields) {
        Object label = fields.remove("_label");
        fields.remove("_type");
        fields.replaceAll((key, value) -> untyped(value));
        return Attributes.of(
                label == null ? List.of() : List.of(label.toString()),
                assembly.values().ofAll(at, fields));
    }

    /** The extended mode writes a value as {@code {"type": "float", "value": 1}}. */
    private static Object untyped(Object written) {
        if (written instanceof List<?> members) {
            return members.stream().map(BlueprintsReader::untyped).toList();
        } else if (!(written instanceof Map<?, ?> fields)) {
            return written;
        } else if (fields.keySet().equals(Set.of("type", "value")) && fields.get("type") instanceof String type) {
            return type.matches("float|double") && fields.get("value") instanceof Long whole
                    ? Double.valueOf(whole)
                    : untyped(fields.get("value"));
        } else {
            Map<Object, Object> plain = new LinkedHashMap<>();
            fields.forEach((key, value) -> plain.put(key, untyped(value)));
            return plain;
        }
    }
}
