package org.gcore.engine.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads lists of nodes and links as NetworkX, D3, graphology, vis.js and the JSON Graph Format write them. */
final class NodeLinkReader {
    private final Assembly assembly;
    private final Links links = new Links();
    private final List<Object> idsByPosition = new ArrayList<>();
    private final Map<Object, Object> idsByName = new HashMap<>();
    private final List<Runnable> neighbours = new ArrayList<>();
    private final Set<List<Object>> seenFromOtherEnd = new HashSet<>();
    private boolean undirected;

    private NodeLinkReader(Assembly assembly) {
        this.assembly = assembly;
    }

    static boolean detects(GraphInput input) {
        return input.shape().hasAny("graph.nodes", "graphs.nodes")
                || input.shape().hasAny("nodes")
                        && input.shape().hasAny("links", "edges.source", "adjacency", "multigraph", "directed");
    }

    static void read(GraphInput input, Assembly assembly) {
        NodeLinkReader reader = new NodeLinkReader(assembly);
        JsonText.each(input.file(), reader::graph);
        reader.neighbours.forEach(Runnable::run);
        reader.links.addTo(assembly, reader.endResolver());
    }

    private void graph(JsonText json) throws IOException {
        json.fields(name -> {
            Place at = json.here();
            if ("nodes".equals(name)) {
                nodes(json);
            } else if ("links".equals(name) || "edges".equals(name)) {
                json.objects(this::link);
            } else if ("adjacency".equals(name)) {
                adjacency(json);
            } else if (("graph".equals(name) || "options".equals(name)) && json.isObject()) {
                graph(json);
            } else if ("graphs".equals(name)) {
                json.members(this::graph);
            } else {
                setting(at, name, json.tree());
            }
        });
    }

    private void setting(Place at, String name, Object value) {
        if ("directed".equals(name) && Boolean.FALSE.equals(value)
                || "type".equals(name) && "undirected".equals(value)) {
            undirected = true;
            assembly.noteUndirected(at);
        } else if (!JsonText.isEmpty(value) && !name.matches("directed|multigraph|multi|type|allowSelfLoops")) {
            assembly.noteLeftOut(at, "the graph's own attributes");
        }
    }

    private void nodes(JsonText json) throws IOException {
        if (!idsByPosition.isEmpty()) {
            throw json.here().bad("this file holds a second graph; give each a file of its own");
        } else if (json.isObject()) {
            json.fields(id -> node(json.here(), id, json.object()));
            return;
        }
        json.members(member -> {
            Place at = json.here();
            if (json.isObject()) {
                Map<String, Object> fields = json.object();
                node(at, JsonText.takeId(fields, "id", "key"), fields);
            } else {
                node(at, JsonText.asId(json.tree()), new HashMap<>());
            }
        });
    }

    /** A node with no id has its position as one. */
    private void node(Place at, Object written, Map<String, Object> fields) {
        Object id = written == null ? Long.valueOf(idsByPosition.size()) : written;
        idsByPosition.add(id);
        if (written == null && fields.get("name") instanceof String name) {
            idsByName.putIfAbsent(name, id);
        }
        assembly.node(at, id, attributes(at, fields));
    }

    private void link(Place at, Map<String, Object> fields) {
        boolean fromTo = !fields.containsKey("source") && fields.containsKey("from");
        if (Boolean.FALSE.equals(fields.get("directed")) || Boolean.TRUE.equals(fields.get("undirected"))) {
            assembly.noteUndirected(at);
        }
        links.add(
                at,
                JsonText.takeId(fields, "id"),
                end(at, fields, fromTo ? "from" : "source"),
                end(at, fields, fromTo ? "to" : "target"),
                attributes(at, fields));
    }

    /** D3's simulation puts the node itself in the place of its id. */
    private static Object end(Place at, Map<String, Object> link, String field) {
        if (link.get(field) instanceof Map<?, ?> node) {
            link.put(field, node.get(node.containsKey("id") ? "id" : "index"));
        }
        return JsonText.takeId(at, link, field);
    }

    /** For each node in turn, its neighbours. An undirected edge is there at both of its ends. */
    private void adjacency(JsonText json) throws IOException {
        int[] lists = {0};
        json.members(list -> {
            int position = lists[0]++;
            json.objects((at, fields) -> neighbours.add(() -> {
                if (position >= idsByPosition.size()) {
                    throw at.bad("there are more lists of neighbours than nodes");
                }
                Object source = idsByPosition.get(position);
                Object target = JsonText.takeId(at, fields, "id");
                if (!undirected || !seenFromOtherEnd.contains(Arrays.asList(source, target, fields.get("key")))) {
                    seenFromOtherEnd.add(Arrays.asList(target, source, fields.get("key")));
                    links.add(at, null, source, target, attributes(at, fields));
                }
            }));
        });
    }

    /** Ends are ids if all of them are. Older files give positions, and some give names. */
    private UnaryOperator<Object> endResolver() {
        if (links.ends().allMatch(end -> assembly.graph().node(end) != null)) {
            return end -> end;
        } else if (links.ends().allMatch(end -> end instanceof Long at && at >= 0 && at < idsByPosition.size())
                && (idsByPosition.stream().noneMatch(Long.class::isInstance)
                        || links.ends().anyMatch(Long.valueOf(0)::equals))) {
            return end -> idsByPosition.get(((Long) end).intValue());
        }
        return end -> idsByName.getOrDefault(end, end);
    }

    private Attributes attributes(Place at, Map<String, Object> fields) {
        for (String group : List.of("attributes", "properties", "metadata")) {
            if (fields.get(group) instanceof Map<?, ?> inner && Collections.disjoint(inner.keySet(), fields.keySet())) {
                fields.putAll(JsonText.fieldsOf(at, fields.remove(group)));
            }
        }
        List<String> labels = List.of();
        if (fields.get("labels") instanceof List<?> names) {
            labels = names.stream().map(JsonText::asText).toList();
            fields.remove("labels");
        }
        return Attributes.of(labels, assembly.values().ofAll(at, fields));
    }
}
