package org.gcore.tests.reference;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.tests.support.Gcore;

/** Graphs and values, from and to the JSON form. */
public final class JsonData {
    private static final List<String> KINDS = List.of("node", "edge", "path");

    private JsonData() {}

    public static Data read(JsonNode json) {
        Data graph = new Data();
        for (String kind : KINDS) {
            for (JsonNode object : json.path(kind + "s")) {
                Map<String, List<Object>> properties = new HashMap<>();
                object.path("properties")
                        .forEachEntry((key, values) -> properties.put(
                                key,
                                (values.isArray() ? values.valueStream() : Stream.of(values))
                                        .map(JsonData::scalar)
                                        .toList()));
                Stream<JsonNode> nodes = object.has("from")
                        ? Stream.of(object.get("from"), object.get("to"))
                        : object.path("nodes").valueStream();
                graph.add(
                        new Data.Key(kind, scalar(object.get("id"))),
                        new Data.Thing(
                                object.path("labels")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .collect(Collectors.toSet()),
                                properties,
                                nodes.map(id -> new Data.Key("node", scalar(id)))
                                        .toList(),
                                object.path("edges")
                                        .valueStream()
                                        .map(id -> new Data.Key("edge", scalar(id)))
                                        .toList()));
            }
        }
        return graph;
    }

    private static Object scalar(JsonNode value) {
        if (value.isObject()) {
            String type = value.fieldNames().next();
            return Scalars.cast(value.get(type).asText(), type);
        } else if (value.isNumber()) {
            return value.isIntegralNumber() ? (Object) value.asLong() : (Object) value.asDouble();
        }
        return value.isBoolean() ? (Object) value.asBoolean() : value.asText();
    }

    public static JsonNode of(Object result) {
        Map<String, Object> json = new HashMap<>();
        if (result instanceof Tables.Table table) {
            json.putAll(Map.of("columns", table.columns(), "rows", cell(table.rows()), "ordered", table.ordered()));
        } else {
            KINDS.forEach(kind -> json.put(
                    kind + "s",
                    ((Data) result).all(kind).stream().map(JsonData::object).toList()));
        }
        return Gcore.json(Gcore.tree(json).toString());
    }

    private static Map<String, Object> object(Data.Ref ref) {
        Map<String, Object> properties = new HashMap<>();
        ref.thing().properties().forEach((key, values) -> properties.put(key, cell(values)));
        Map<String, Object> json =
                new HashMap<>(Map.of("id", ref.key().id(), "labels", ref.thing().labels(), "properties", properties));
        List<Object> nodes = ref.thing().nodes().stream().map(Data.Key::id).toList();
        json.putAll(
                "edge".equals(ref.key().kind())
                        ? Map.of("from", nodes.get(0), "to", nodes.get(1))
                        : Map.of(
                                "nodes",
                                nodes,
                                "edges",
                                ref.thing().edges().stream().map(Data.Key::id).toList()));
        return json;
    }

    private static Object cell(Object value) {
        if (value instanceof Data.Ref ref) {
            return "path".equals(ref.key().kind())
                    ? cell(ref.walk())
                    : Map.of(ref.key().kind(), Scalars.id(ref));
        } else if (value instanceof Data.Walk walk) {
            Map<String, Object> parts = new LinkedHashMap<>();
            parts.put("nodes", walk.nodes().stream().map(Scalars::id).toList());
            parts.put("edges", walk.edges().stream().map(Scalars::id).toList());
            return parts;
        } else if (value instanceof Temporal) {
            return Map.of(
                    value instanceof LocalDate ? "date" : value instanceof LocalTime ? "time" : "timestamp",
                    Scalars.cast(value, "string"));
        }
        return value instanceof Collection<?> members
                ? members.stream().map(JsonData::cell).toList()
                : value;
    }
}
