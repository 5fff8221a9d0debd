package org.gcore.engine.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.value.Types;

/** Reads GraphSON 1 to 3, with or without types: a vertex with its edges on each line, or all in one object. */
final class GraphSonReader {
    private static final Set<String> FIRST_FIELDS =
            Set.of("id", "label", "outE", "inE", "properties", "vertices", "@type", "@value", "@class");

    private static final Set<String> VERTEX_FIELDS = Set.of("id", "label", "type", "properties", "outE", "inE");
    private static final Set<String> EDGE_FIELDS =
            Set.of("id", "label", "type", "properties", "outV", "inV", "outVLabel", "inVLabel");

    /** The fields that a property has around its value. */
    private static final Set<String> PROPERTY_FIELDS =
            Set.of("id", "key", "label", "value", "properties", "vertex", "element");

    private final Assembly assembly;
    private final Set<Object> seenEdges = new HashSet<>();

    /** Edges that were seen only at their heads: their tails must be missing, or written without them. */
    private final Map<Object, Runnable> incoming = new LinkedHashMap<>();

    private JsonText text;
    private JsonParser json;
    private Place at;

    private GraphSonReader(Assembly assembly) {
        this.assembly = assembly;
    }

    /** An empty graph is an empty file, which only its name can tell from a mistake. */
    static boolean detects(GraphInput input) {
        return input.head().isEmpty()
                ? input.endsIn("graphson")
                : input.shape().paths().stream()
                        .takeWhile(field -> !"nodes".equals(field))
                        .anyMatch(FIRST_FIELDS::contains);
    }

    static void read(GraphInput input, Assembly assembly) {
        if (input.file().head().isBlank()) {
            input.file().at(1).warn("this file is empty, and so is its graph");
        }
        GraphSonReader reader = new GraphSonReader(assembly);
        JsonText.each(input.file(), reader::top);
        reader.incoming.keySet().removeAll(reader.seenEdges);
        reader.incoming.values().forEach(Runnable::run);
    }

    private void top(JsonText source) throws IOException {
        text = source;
        json = source.parser();
        if (text.isList()) {
            elements(true);
            return;
        }
        Place start = text.here();
        Object top = tree(true);
        if (top instanceof Map<?, ?> vertex && vertex.containsKey("id")) {
            at = start;
            element(vertex, true);
        } else if (top instanceof Map<?, ?> graph && graph.containsKey("vertices")) {
            assembly.noteUnknown(start, graph.keySet(), Set.of("vertices", "edges"));
        } else {
            throw start.bad("expected a vertex with an \"id\", or a graph with \"vertices\"");
        }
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
            return text.tree();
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
            Place start = text.here();
            Object element = tree(false);
            at = start;
            element(object(element), vertices);
        }
        return List.of();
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
            case "Double", "Float", "BigDecimal" -> parsed(ValueType.FLOAT, value);
            case "BigInteger" -> parsed(ValueType.INTEGER, value);
            case "Date", "Timestamp" ->
                parsed(ValueType.INTEGER, value) instanceof Long millis
                        ? Types.normal(Instant.ofEpochMilli(millis))
                        : new PropertyValues.Foreign(value);
            case "LocalDate" -> parsed(ValueType.DATE, value);
            case "LocalTime", "OffsetTime" -> parsed(ValueType.TIME, value);
            case "LocalDateTime", "OffsetDateTime", "DateTime", "Instant", "ZonedDateTime" ->
                parsed(ValueType.TIMESTAMP, value);
            case "RelationIdentifier" ->
                value instanceof Map<?, ?> id && id.size() == 1
                        ? id.values().iterator().next()
                        : value;
            case "Map" -> new PropertyValues.Foreign(value instanceof List<?> inTurn ? paired(inTurn) : value);
            case "String", "Char", "Character" -> value;
            default -> value instanceof String ? new PropertyValues.Foreign(value) : value;
        };
    }

    private static Map<Object, Object> paired(List<?> keysAndValues) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            map.put(keysAndValues.get(i), i + 1 < keysAndValues.size() ? keysAndValues.get(i + 1) : null);
        }
        return map;
    }

    private Object parsed(ValueType type, Object value) {
        try {
            return PropertyValues.parse(type, String.valueOf(value));
        } catch (IllegalArgumentException e) {
            throw text.here().bad(e.getMessage());
        }
    }

    /** The results of a traversal have their edges among the vertices. */
    private void element(Map<?, ?> element, boolean amongVertices) {
        if (amongVertices && !element.containsKey("outV")) {
            vertex(element);
        } else {
            edge(element, element.get("label"), element.get("outV"), element.get("inV"));
        }
    }

    private void vertex(Map<?, ?> vertex) {
        assembly.noteUnknown(at, vertex.keySet(), VERTEX_FIELDS);
        Object id = id(vertex.get("id"), "id");
        Restored node = Restored.of(assembly, at, id, Objects.toString(vertex.get("label"), null), properties(vertex));
        assembly.node(at, id, node.attributes());
        eachEdge(vertex.get("outE"), (label, edge) -> edge(edge, label, id, edge.get("inV")));
        Place place = at;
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
        assembly.noteUnknown(at, edge.keySet(), EDGE_FIELDS);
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
            object(element.get("properties")).forEach((name, written) -> {
                String key = name.toString();
                List<Object> values = new ArrayList<>();
                addValues(key, written, values);
                properties.put(key, assembly.values().of(at, key, values));
            });
        }
        return properties;
    }

    /** A list is a set of values. */
    private void addValues(String key, Object written, List<Object> values) {
        for (Object member : written instanceof List<?> members ? members : Collections.singletonList(written)) {
            if (member instanceof Map<?, ?> property
                    && property.containsKey("value")
                    && PROPERTY_FIELDS.containsAll(property.keySet())) {
                Object value = property.get("value");
                values.addAll(value instanceof List<?> list ? list : Collections.singletonList(value));
                if (!JsonText.isEmpty(property.get("properties"))) {
                    assembly.noteLeftOut(at, "the properties of the property '" + key + "'");
                }
            } else {
                values.add(member);
            }
        }
    }

    /** One of a provider's own type is read as its text. */
    private Object id(Object written, String field) {
        if (written == null) {
            throw at.bad("this element has no \"" + field + "\"");
        }
        return written instanceof Long ? written : written.toString();
    }

    private Map<?, ?> object(Object written) {
        if (written instanceof Map<?, ?> fields) {
            return fields;
        }
        throw at.bad("expected an object in this element, but found " + written);
    }
}
