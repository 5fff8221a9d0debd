package org.gcore.engine.input;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.MemoryEdge;

/**
 * Reads what apoc.export.json writes: nodes and relationships on lines, in a list, under "nodes" and "rels", or anywhere in the
 * rows of a query; Memgraph and Neo4j Browser write much the same. A query may give an object many times, and a relationship without its nodes.
 */
final class ApocJsonReader {
    private static final Set<String> FIELDS = Set.of(
            "type",
            "id",
            "identity",
            "elementId",
            "labels",
            "label",
            "properties",
            "start",
            "end",
            "startNodeElementId",
            "endNodeElementId");

    private final Assembly assembly;

    private ApocJsonReader(Assembly assembly) {
        this.assembly = assembly;
    }

    static boolean detects(GraphInput input) {
        JsonShape shape = input.shape();
        if (shape.hasAny("id")) {
            return shape.hasAny("type=node", "type=relationship");
        }
        return shape.hasAny("rels")
                || !shape.hasAny(
                                "edges", "links", "elements", "vertices", "graph", "data", "@type", "_id", "properties")
                        && shape.paths().stream()
                                .anyMatch(path ->
                                        path.matches("(?s).*(?<!properties)\\.(type=(node|relationship)|identity)"));
    }

    static void read(GraphInput input, Assembly assembly) {
        JsonText.each(input.file(), new ApocJsonReader(assembly)::top);
    }

    private void top(JsonText json) throws IOException {
        if (json.isList()) {
            json.members(this::top);
            return;
        }
        Place at = json.here();
        Map<String, Object> rest = new LinkedHashMap<>();
        json.fields(name -> {
            boolean many = "nodes".equals(name) || "rels".equals(name);
            if (many && json.isList()) {
                json.members(member -> find(json.here(), name, json.tree()));
            } else if (many && json.isObject()) {
                json.fields(id -> find(json.here(), name, json.tree()));
            } else {
                rest.put(name, json.tree());
            }
        });
        if (isElement(rest)) {
            find(at, "", rest);
        } else {
            rest.forEach((column, value) -> find(at, column, value));
        }
    }

    private static boolean isElement(Map<?, ?> fields) {
        return fields.containsKey("identity") && fields.containsKey("properties")
                || fields.containsKey("id") && ("node".equals(fields.get("type")) || fields.containsKey("start"));
    }

    private void find(Place at, String column, Object tree) {
        if (tree instanceof List<?> members) {
            members.forEach(member -> find(at, column, member));
        } else if (tree instanceof Map<?, ?> fields && !isElement(fields)) {
            fields.values().forEach(value -> find(at, column, value));
        } else if (tree instanceof Map<?, ?> fields && fields.containsKey("start")) {
            relationship(at, JsonText.fieldsOf(at, fields));
        } else if (tree instanceof Map) {
            node(at, tree);
        } else if (tree != null) {
            assembly.noteLeftOut(at, "the values under '" + column + "' that are no nodes or relationships");
        }
    }

    private Object node(Place at, Object written) {
        // The end of a relationship may be its id alone.
        Map<String, Object> node =
                JsonText.fieldsOf(at, written == null || written instanceof Map ? written : Map.of("id", written));
        Object id = id(at, node);
        assembly.mergeNode(at, id, attributes(at, node.get("labels"), node));
        return id;
    }

    private void relationship(Place at, Map<String, Object> edge) {
        Object id = id(at, edge);
        Object start = node(at, edge.get("start"));
        Object end = node(at, edge.get("end"));
        Attributes attributes = attributes(at, edge.get(edge.containsKey("label") ? "label" : "type"), edge);
        MemoryEdge known = assembly.graph().edge(id);
        if (known != null
                && known.outVertex().id().equals(start)
                && known.inVertex().id().equals(end)) {
            assembly.mergeEdge(at, known, attributes);
        } else {
            assembly.edge(at, id, start, end, attributes);
        }
    }

    /** Neo4j's ids are numbers, which some versions quote. */
    private static Object id(Place at, Map<String, Object> element) {
        return Flattened.idOf(JsonText.takeId(at, element, element.containsKey("identity") ? "identity" : "id")
                .toString());
    }

    private Attributes attributes(Place at, Object labels, Map<String, Object> element) {
        assembly.noteUnknown(at, element.keySet(), FIELDS);
        return Attributes.of(
                Values.members(labels).stream().map(JsonText::asText).toList(),
                assembly.values().ofAll(at, JsonText.fieldsOf(at, element.get("properties"))));
    }
}
