package org.gcore.engine.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.value.Types;

/** Reads GraphSON 1 to 3, with or without types: a vertex with its edges on each line, or all in one object. */
final class GraphSonReader {
    private static final Set<String> FIRST_FIELDS =
            Set.of("id", "label", "outE", "inE", "properties", "vertices", "@type", "@value", "@class");

    private final InputFile file;
    private final Assembly assembly;
    private final Set<Object> seenEdges = new HashSet<>();

    /** Edges that were seen only at their heads: their tails must be missing, or written without them. */
    private final Map<Object, Runnable> incoming = new LinkedHashMap<>();

    private JsonParser json;
    private Assembly.Place at;

    GraphSonReader(InputFile file, Contents graph) {
        this.file = file;
        this.assembly = new Assembly(file, graph);
    }

    /** An empty graph is an empty file, which only its name can tell from a mistake. */
    static boolean recognises(InputFile file) throws IOException {
        try (JsonParser json = JsonGraph.JSON.createParser(file.text())) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return json.currentToken() == null && file.path().toString().matches("(?is).*\\.graphson(\\.gz)?");
            }
            for (String field = json.nextFieldName();
                    field != null && !"nodes".equals(field);
                    field = json.nextFieldName()) {
                if (FIRST_FIELDS.contains(field)) {
                    return true;
                }
                json.nextToken();
                json.skipChildren();
            }
            return false;
        } catch (JsonProcessingException e) {
            return false;
        }
    }

    void read() throws IOException {
        if (file.text().isBlank()) {
            file.warn(1, "this file is empty, and so is its graph");
        }
        try (JsonParser parser = JsonGraph.JSON.createParser(file.text())) {
            json = parser;
            while (json.nextToken() != null) {
                Assembly.Place start = here();
                Object top = tree(true);
                if (top instanceof Map<?, ?> vertex && vertex.containsKey("id")) {
                    at = start;
                    vertex(vertex);
                } else if (!(top instanceof Map<?, ?> graph && graph.containsKey("vertices"))) {
                    throw assembly.bad(start, "expected a vertex with an \"id\", or a graph with \"vertices\"");
                }
            }
        } catch (JsonProcessingException e) {
            throw assembly.bad(
                    new Assembly.Place(
                            json.currentLocation().getLineNr(),
                            json.currentLocation().getColumnNr()),
                    JsonGraph.notJson(e));
        }
        incoming.keySet().removeAll(seenEdges);
        incoming.values().forEach(Runnable::run);
        assembly.finish();
    }

    /** The value at the parser, without its type wrappers. At the {@code top}, lists of elements are used up as they come. */
    private Object tree(boolean top) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> members = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                members.add(tree(false));
            }
            return javaTyped(members);
        } else if (json.currentToken() != JsonToken.START_OBJECT) {
            return scalar();
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            boolean elements = json.nextToken() == JsonToken.START_ARRAY
                    && top
                    && Set.of("vertices", "edges").contains(field);
            fields.put(field, elements ? elements("vertices".equals(field)) : tree(top && "@value".equals(field)));
        }
        fields.remove("@class");
        return fields.get("@type") instanceof String type && fields.containsKey("@value")
                ? typed(type, fields.get("@value"))
                : fields;
    }

    private Object elements(boolean vertices) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.VALUE_STRING
                    && json.getText().startsWith("java.util.")
                    && json.nextToken() == JsonToken.START_ARRAY) {
                elements(vertices);
                continue;
            }
            Assembly.Place start = here();
            Object element = tree(false);
            at = start;
            if (vertices) {
                vertex(object(element));
            } else {
                edge(
                        object(element),
                        object(element).get("label"),
                        object(element).get("outV"),
                        object(element).get("inV"));
            }
        }
        return List.of();
    }

    private Object scalar() throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NUMBER_INT -> parsed(ValueType.INTEGER, json.getText());
            case VALUE_NUMBER_FLOAT -> parsed(ValueType.FLOAT, json.getText());
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.getText();
        };
    }

    /** GraphSON 1 writes a type as {@code ["java.lang.Long", 1]}. */
    private Object javaTyped(List<Object> pair) {
        return pair.size() == 2
                        && pair.get(0) instanceof String type
                        && type.matches("java\\.(lang|util|math|sql)\\.[A-Z][\\w$]*")
                ? typed(type.replaceFirst(".*\\.", ":"), pair.get(1))
                : pair;
    }

    private Object typed(String type, Object value) {
        return switch (type.substring(type.indexOf(':') + 1)) {
            case "Double", "Float", "BigDecimal" ->
                "NaN".equals(value) ? null : parsed(ValueType.FLOAT, String.valueOf(value));
            case "Date", "Timestamp" ->
                Types.normal(Instant.ofEpochMilli((Long) parsed(ValueType.INTEGER, String.valueOf(value))));
            case "LocalDate" -> parsed(ValueType.DATE, String.valueOf(value));
            case "LocalTime" -> parsed(ValueType.TIME, String.valueOf(value));
            case "LocalDateTime", "OffsetDateTime", "DateTime", "Instant", "ZonedDateTime" ->
                parsed(ValueType.TIMESTAMP, String.valueOf(value).replaceFirst("\\[.*]$", ""));
            case "RelationIdentifier" ->
                value instanceof Map<?, ?> id && id.size() == 1
                        ? id.values().iterator().next()
                        : value;
            case "Map" -> Map.of(type, String.valueOf(value));
            default -> value;
        };
    }

    private Object parsed(ValueType type, String text) {
        try {
            return type.parse(text);
        } catch (IllegalArgumentException e) {
            throw assembly.bad(here(), e.getMessage());
        }
    }

    private void vertex(Map<?, ?> vertex) {
        Object id = id(vertex.get("id"), "id");
        Restored node = Restored.of(assembly, at, id, Objects.toString(vertex.get("label"), null), properties(vertex));
        assembly.node(at, id, node.attributes());
        eachEdge(vertex.get("outE"), (label, edge) -> edge(edge, label, id, edge.get("inV")));
        Assembly.Place place = at;
        eachEdge(vertex.get("inE"), (label, edge) -> {
            if (edge.get("id") != null && !seenEdges.contains(edge.get("id"))) {
                incoming.put(edge.get("id"), () -> {
                    at = place;
                    edge(edge, label, edge.get("outV"), id);
                });
            }
        });
    }

    private void eachEdge(Object byLabel, BiConsumer<Object, Map<?, ?>> action) {
        if (byLabel != null) {
            object(byLabel)
                    .forEach((label, edges) ->
                            Values.members(edges).forEach(edge -> action.accept(label, object(edge))));
        }
    }

    private void edge(Map<?, ?> edge, Object label, Object from, Object to) {
        Object id = edge.get("id") == null ? null : id(edge.get("id"), "id");
        seenEdges.add(edge.get("id"));
        assembly.edge(
                at,
                id,
                id(from, "outV"),
                id(to, "inV"),
                Restored.of(assembly, at, id, Objects.toString(label, null), properties(edge))
                        .attributes());
    }

    private Map<String, List<Object>> properties(Map<?, ?> element) {
        Map<String, List<Object>> properties = new HashMap<>();
        if (element.get("properties") != null) {
            object(element.get("properties"))
                    .forEach((key, written) -> addValues(
                            (String) key,
                            written,
                            properties.computeIfAbsent((String) key, absent -> new ArrayList<>())));
        }
        return properties;
    }

    /** A list is a set of values. The properties of a property are left out. */
    private void addValues(String key, Object written, List<Object> values) {
        if (written instanceof List<?> members) {
            members.forEach(member -> addValues(key, member, values));
        } else if (written instanceof Map<?, ?> property && property.containsKey("value")) {
            addValues(key, property.get("value"), values);
        } else if (written instanceof Map) {
            throw assembly.bad(at, "the property '" + key + "' holds a map or another type that G-CORE does not have");
        } else if (written != null) {
            values.add(written);
        }
    }

    /** One of a provider's own type is read as its text. */
    private Object id(Object written, String field) {
        if (written == null) {
            throw assembly.bad(at, "this element has no \"" + field + "\"");
        }
        return written instanceof Long ? written : written.toString();
    }

    private Map<?, ?> object(Object written) {
        if (written instanceof Map<?, ?> fields) {
            return fields;
        }
        throw assembly.bad(at, "expected an object in this element, but found " + written);
    }

    private Assembly.Place here() {
        return new Assembly.Place(
                json.currentTokenLocation().getLineNr(),
                json.currentTokenLocation().getColumnNr());
    }
}
