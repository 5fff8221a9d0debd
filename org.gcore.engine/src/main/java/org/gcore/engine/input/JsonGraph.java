package org.gcore.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;

/** Reads the JSON form of a graph. It streams, so that each fault has its line. */
final class JsonGraph {
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final Map<String, List<String>> FIELDS = Map.of(
            "node", List.of("id", "labels", "properties"),
            "edge", List.of("id", "from", "to", "labels", "properties"),
            "path", List.of("id", "nodes", "edges", "labels", "properties"),
            "note", List.of("id", "labels", "types", "properties", "paths"));
    private static final Map<String, List<String>> NEEDED = Map.of(
            "node", List.of("id"), "edge", List.of("from", "to"), "path", List.of("id", "nodes"), "note", List.of());

    /** An object as written: {@code ids} has its own, and those of its ends or parts. {@code labels} is null if absent. */
    record Entry(
            Map<String, List<Object>> ids,
            List<String> labels,
            Map<String, List<Object>> properties,
            Map<String, String> types) {
        Object id() {
            return ids.containsKey("id") ? ids.get("id").get(0) : null;
        }
    }

    private final Assembly assembly;
    private final String text;

    /** For JSON that stands in a property of another format: the place of its element. Else null. */
    private final Assembly.Place host;

    private final Map<List<String>, List<String>> labelSets = new HashMap<>();
    private JsonParser json;

    JsonGraph(InputFile file, Contents graph) {
        assembly = new Assembly(file, graph);
        text = file.text();
        host = null;
    }

    JsonGraph(Assembly assembly, Assembly.Place host) {
        this.assembly = assembly;
        this.text = null;
        this.host = host;
    }

    void read() {
        parse(text, this::graph);
        assembly.finish();
    }

    Entry extra(String note) {
        return parse(note, () -> entry("note"));
    }

    List<Object> values(String list) {
        return parse(list, () -> oneOrMany(this::value));
    }

    private <T> T parse(String source, Reader<T> reader) {
        try (JsonParser parser = JSON.createParser(source)) {
            json = parser;
            json.nextToken();
            return reader.read();
        } catch (JsonProcessingException e) {
            throw assembly.bad(place(e.getLocation() == null ? json.currentLocation() : e.getLocation()), notJson(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String notJson(JsonProcessingException failure) {
        return "not valid JSON: "
                + failure.getOriginalMessage().replaceAll("(?s) ?\\((start marker|for \\w+ starting) at .*", "");
    }

    private Void graph() throws IOException {
        expect(JsonToken.START_OBJECT, "a graph: {\"nodes\": [...], \"edges\": [...]}");
        boolean hasNodes = false;
        for (String field = nextField(); field != null; field = nextField()) {
            if (!List.of("nodes", "edges", "paths").contains(field)) {
                throw unknown(field, "a graph", List.of("nodes", "edges", "paths"));
            }
            hasNodes |= "nodes".equals(field);
            entries(field);
        }
        if (!hasNodes || json.nextToken() != null) {
            throw bad(hasNodes ? "the file goes on after the graph" : "the graph has no \"nodes\"");
        }
        return null;
    }

    private void entries(String field) throws IOException {
        expect(JsonToken.START_ARRAY, "a list of " + field);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Assembly.Place at = place(json.currentTokenLocation());
            Entry entry = entry(field.substring(0, field.length() - 1));
            Attributes attributes = Attributes.of(entry.labels == null ? List.of() : entry.labels, entry.properties);
            switch (field) {
                case "nodes" -> assembly.node(at, entry.id(), attributes);
                case "edges" ->
                    assembly.edge(
                            at,
                            entry.id(),
                            entry.ids.get("from").get(0),
                            entry.ids.get("to").get(0),
                            attributes);
                default ->
                    assembly.path(
                            at,
                            entry.id(),
                            entry.ids.get("nodes"),
                            entry.ids.getOrDefault("edges", List.of()),
                            attributes);
            }
        }
    }

    private Entry entry(String kind) throws IOException {
        expect(JsonToken.START_OBJECT, "an object for the " + kind);
        Assembly.Place at = place(json.currentTokenLocation());
        Map<String, List<Object>> ids = new HashMap<>();
        List<String> labels = null;
        Map<String, List<Object>> properties = Map.of();
        Map<String, String> types = Map.of();
        for (String field = nextField(); field != null; field = nextField()) {
            if (!FIELDS.get(kind).contains(field)) {
                throw unknown(field, "a " + kind, FIELDS.get(kind));
            }
            switch (field) {
                case "labels" -> labels = labelSets.computeIfAbsent(oneOrMany(this::label), List::copyOf);
                case "properties" -> properties = byKey(() -> oneOrMany(this::value));
                case "types" -> types = byKey(this::label);
                case "paths" -> entries(field);
                case "nodes", "edges" -> ids.put(field, oneOrMany(this::id));
                default -> ids.put(field, List.of(id()));
            }
        }
        for (String needed : NEEDED.get(kind)) {
            if (!ids.containsKey(needed)) {
                throw assembly.bad(at, "this " + kind + " has no \"" + needed + "\"");
            }
        }
        return new Entry(ids, labels, properties, types);
    }

    private <T> Map<String, T> byKey(Reader<T> reader) throws IOException {
        expect(JsonToken.START_OBJECT, "an object of keys and values");
        Map<String, T> found = new HashMap<>();
        for (String key = nextField(); key != null; key = nextField()) {
            found.put(key, reader.read());
        }
        return found;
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

    private BadFile bad(String reason) {
        return assembly.bad(place(json.currentTokenLocation()), reason);
    }

    private Assembly.Place place(JsonLocation at) {
        return host == null ? new Assembly.Place(at.getLineNr(), at.getColumnNr()) : host;
    }
}
