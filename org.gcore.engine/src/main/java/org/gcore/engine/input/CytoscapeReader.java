package org.gcore.engine.input;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads the JSON of Cytoscape and Cytoscape.js: elements in one list, or grouped into nodes and edges. */
final class CytoscapeReader {
    private final Assembly assembly;
    private final Links links = new Links();

    private CytoscapeReader(Assembly assembly) {
        this.assembly = assembly;
    }

    static boolean detects(GraphInput input) {
        return input.shape().hasAny("elements")
                || input.shape().hasAny("nodes.data.id", "data.id", "data.source")
                        && !input.shape().hasAny("nodes.id", "id");
    }

    static void read(GraphInput input, Assembly assembly) {
        CytoscapeReader reader = new CytoscapeReader(assembly);
        JsonText.each(input.file(), json -> reader.elements(json, "elements"));
        reader.links.addTo(assembly, id -> id);
    }

    private void elements(JsonText json, String group) throws IOException {
        if (json.isList()) {
            json.objects((at, element) -> element(at, element.getOrDefault("group", group), element));
            return;
        }
        json.fields(name -> {
            Place at = json.here();
            if (Set.of("elements", "nodes", "edges").contains(name)) {
                elements(json, name);
            } else if ("directed".equals(name)) {
                if (Boolean.FALSE.equals(json.tree())) {
                    assembly.noteUndirected(at);
                }
            } else if (!JsonText.isEmpty(json.tree()) && "data".equals(name)) {
                assembly.noteLeftOut(at, "the graph's own attributes");
            }
        });
    }

    private void element(Place at, Object group, Map<String, Object> element) {
        if (element.get("data") == null) {
            throw at.bad("this element has no \"data\"");
        }
        Map<String, Object> data = JsonText.fieldsOf(at, element.get("data"));
        JsonText.fieldsOf(at, element.get("position")).forEach(data::putIfAbsent);
        List<String> classes = Values.members(element.get("classes")).stream()
                .flatMap(names -> Stream.of(JsonText.asText(names).split("\\s+")))
                .filter(name -> !name.isEmpty())
                .toList();
        if ("edges".equals(group)
                || !"nodes".equals(group) && data.containsKey("source") && data.containsKey("target")) {
            links.add(
                    at,
                    data.get("id") == null ? null : id(at, data, "id"),
                    id(at, data, "source"),
                    id(at, data, "target"),
                    Attributes.of(classes, assembly.values().ofAll(at, data)));
        } else {
            assembly.node(
                    at,
                    id(at, data, "id"),
                    Attributes.of(classes, assembly.values().ofAll(at, data)));
        }
    }

    /** To Cytoscape, 1 and "1" are the same id. */
    private static Object id(Place at, Map<String, Object> data, String field) {
        return Flattened.idOf(JsonText.takeId(at, data, field).toString());
    }
}
