package org.gcore.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryEdge;
import org.gcore.runtime.internal.graph.MemoryVertex;

/** Reads the JSON form of a graph. It streams, so that each fault has its line. */
final class JsonGraph {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();
    private static final Map<String, List<String>> FIELDS = Map.of(
            "node", List.of("id", "labels", "properties"),
            "edge", List.of("id", "from", "to", "labels", "properties"),
            "path", List.of("id", "nodes", "edges", "labels", "properties"));

    /** An object as written: {@code ids} has its own, and those of its ends or parts. */
    private record Entry(JsonLocation at, Map<String, List<Object>> ids, Attributes attributes) {
        Object id(String field) {
            return ids.containsKey(field) ? ids.get(field).get(0) : null;
        }
    }

    private final Path file;
    private final Contents graph = new Contents();
    private final Map<List<String>, List<String>> labelSets = new HashMap<>();
    private JsonParser json;

    JsonGraph(Path file) {
        this.file = file;
    }

    Contents read() throws IOException {
        // Edges and paths may stand before the nodes that they name.
        Map<String, List<Entry>> later = Map.of("edges", new ArrayList<>(), "paths", new ArrayList<>());
        String text = TextFiles.read(file);
        try (JsonParser parser = JSON.createParser(text)) {
            json = parser;
            json.nextToken();
            expect(JsonToken.START_OBJECT, "a graph: {\"nodes\": [...], \"edges\": [...]}");
            boolean hasNodes = false;
            for (String field = nextField(); field != null; field = nextField()) {
                if (!"nodes".equals(field) && !later.containsKey(field)) {
                    throw unknown(field, "a graph", List.of("nodes", "edges", "paths"));
                }
                hasNodes |= "nodes".equals(field);
                entries(field, "nodes".equals(field) ? this::addNode : later.get(field)::add);
            }
            if (!hasNodes || json.nextToken() != null) {
                throw bad(hasNodes ? "the file goes on after the graph" : "the graph has no \"nodes\"");
            }
        } catch (JsonProcessingException e) {
            String reason = e.getOriginalMessage().replaceAll("(?s) ?\\((start marker|for \\w+ starting) at .*", "");
            throw bad(e.getLocation() == null ? json.currentLocation() : e.getLocation(), "not valid JSON: " + reason);
        }
        MissingIds missing = new MissingIds(text);
        later.get("edges").forEach(edge -> addEdge(edge, missing));
        later.get("paths").forEach(this::addPath);
        return graph;
    }

    private void entries(String field, Consumer<Entry> add) throws IOException {
        expect(JsonToken.START_ARRAY, "a list of " + field);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            add.accept(entry(field.substring(0, field.length() - 1)));
        }
    }

    private Entry entry(String kind) throws IOException {
        expect(JsonToken.START_OBJECT, "an object for the " + kind);
        JsonLocation at = json.currentTokenLocation();
        Map<String, List<Object>> ids = new HashMap<>();
        List<String> labels = List.of();
        Map<String, List<Object>> properties = new HashMap<>();
        for (String field = nextField(); field != null; field = nextField()) {
            if (!FIELDS.get(kind).contains(field)) {
                throw unknown(field, "a " + kind, FIELDS.get(kind));
            }
            switch (field) {
                case "labels" -> labels = labelSets.computeIfAbsent(oneOrMany(this::label), List::copyOf);
                case "properties" -> {
                    expect(JsonToken.START_OBJECT, "an object of keys and values");
                    for (String key = nextField(); key != null; key = nextField()) {
                        properties.put(key, oneOrMany(this::value));
                    }
                }
                case "nodes", "edges" -> ids.put(field, oneOrMany(this::id));
                default -> ids.put(field, List.of(id()));
            }
        }
        for (String needed : "edge".equals(kind)
                ? List.of("from", "to")
                : "path".equals(kind) ? List.of("id", "nodes") : List.of("id")) {
            if (!ids.containsKey(needed)) {
                throw bad(at, "this " + kind + " has no \"" + needed + "\"");
            }
        }
        return new Entry(at, ids, Attributes.of(labels, properties));
    }

    private void addNode(Entry node) {
        refuseRepeat(graph.node(node.id("id")), node, "node");
        graph.addNode(node.id("id"), node.attributes);
    }

    private void addEdge(Entry edge, MissingIds missing) {
        refuseRepeat(graph.edge(edge.id("id")), edge, "edge");
        graph.addEdge(
                edge.id("id") == null ? missing.next() : edge.id("id"),
                edge.attributes,
                node(edge.id("from"), edge),
                node(edge.id("to"), edge));
    }

    private void addPath(Entry path) {
        refuseRepeat(graph.path(path.id("id")), path, "path");
        List<MemoryVertex> nodes =
                path.ids.get("nodes").stream().map(id -> node(id, path)).toList();
        List<Object> edgeIds = path.ids.getOrDefault("edges", List.of());
        if (nodes.size() != edgeIds.size() + 1) {
            throw bad(
                    path.at,
                    "a path has one node more than edges, but this one has " + nodes.size() + " and " + edgeIds.size());
        }
        List<MemoryEdge> edges = new ArrayList<>();
        for (Object id : edgeIds) {
            MemoryEdge edge = graph.edge(id);
            List<MemoryVertex> ends = nodes.subList(edges.size(), edges.size() + 2);
            if (edge == null) {
                throw bad(path.at, "there is no edge with the id " + show(id));
            } else if (!ends.equals(List.of(edge.outVertex(), edge.inVertex()))
                    && !ends.equals(List.of(edge.inVertex(), edge.outVertex()))) {
                throw bad(
                        path.at,
                        "edge " + show(id) + " does not join the nodes "
                                + show(ends.get(0).id()) + " and "
                                + show(ends.get(1).id()) + " of this path");
            }
            edges.add(edge);
        }
        graph.addPath(path.id("id"), path.attributes, nodes, edges);
    }

    private void refuseRepeat(Object earlier, Entry entry, String kind) {
        if (earlier != null) {
            throw bad(entry.at, "the " + kind + " id " + show(entry.id("id")) + " is repeated");
        }
    }

    private MemoryVertex node(Object id, Entry user) {
        if (graph.node(id) == null) {
            throw bad(user.at, "there is no node with the id " + show(id));
        }
        return graph.node(id);
    }

    private interface Reader<T> {
        T read() throws IOException;
    }

    private <T> List<T> oneOrMany(Reader<T> reader) throws IOException {
        List<T> found = new ArrayList<>();
        if (json.currentToken() != JsonToken.START_ARRAY) {
            found.add(reader.read());
            return found;
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            found.add(reader.read());
        }
        return found;
    }

    private String label() throws IOException {
        expect(JsonToken.VALUE_STRING, "a label in quotes");
        return json.getText();
    }

    private Object id() throws IOException {
        if (json.currentToken() != JsonToken.VALUE_STRING) {
            expect(JsonToken.VALUE_NUMBER_INT, "an id: an integer or a string");
        }
        return value();
    }

    private Object value() throws IOException {
        return switch (json.currentToken()) {
            case VALUE_STRING -> json.getText();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            case VALUE_NUMBER_INT -> parsed(ValueType.INTEGER);
            case VALUE_NUMBER_FLOAT -> parsed(ValueType.FLOAT);
            case START_OBJECT -> temporal();
            default -> throw bad("a property holds values, not lists of lists");
        };
    }

    private Object temporal() throws IOException {
        String type = nextField();
        if (type == null
                || !List.of("date", "time", "timestamp").contains(type)
                || json.currentToken() != JsonToken.VALUE_STRING) {
            throw bad(
                    "the only objects that are values are {\"date\": \"...\"}, {\"time\": \"...\"} and {\"timestamp\": \"...\"}");
        }
        Object value = parsed(ValueType.valueOf(type.toUpperCase(Locale.ROOT)));
        json.nextToken();
        expect(JsonToken.END_OBJECT, "the end of the " + type);
        return value;
    }

    private Object parsed(ValueType type) throws IOException {
        try {
            return type.parse(json.getText());
        } catch (IllegalArgumentException e) {
            throw bad(e.getMessage());
        }
    }

    /** The next field's name, with the parser on its value; null at the end of the object. */
    private String nextField() throws IOException {
        String field = json.nextFieldName();
        if (field != null) {
            json.nextToken();
        }
        return field;
    }

    private void expect(JsonToken token, String what) {
        if (json.currentToken() != token) {
            throw bad("expected " + what);
        }
    }

    private BadFile unknown(String field, String owner, List<String> known) {
        return bad("unknown field \"" + field + "\": " + owner + " has " + String.join(", ", known));
    }

    private static String show(Object id) {
        return id instanceof String ? "\"" + id + "\"" : id.toString();
    }

    private BadFile bad(String reason) {
        return bad(json.currentTokenLocation(), reason);
    }

    private BadFile bad(JsonLocation at, String reason) {
        return new BadFile(file, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), reason);
    }
}
