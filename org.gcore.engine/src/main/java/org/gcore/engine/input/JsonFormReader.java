package org.gcore.engine.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads the JSON form of a graph. It streams, so that each fault has its line. */
final class JsonFormReader {

    private static final Map<String, List<String>> FIELDS = Map.of(
            "node", List.of("id", "labels", "properties"),
            "edge", List.of("id", "from", "to", "labels", "properties"),
            "path", List.of("id", "nodes", "edges", "labels", "properties"),
            "note", List.of("id", "labels", "types", "properties", "paths"));
    private static final Map<String, List<String>> NEEDED = Map.of(
            "node", List.of("id"), "edge", List.of("from", "to"), "path", List.of("id", "nodes"), "note", List.of());

    private static final List<ValueType> TEMPORAL = List.of(ValueType.DATE, ValueType.TIME, ValueType.TIMESTAMP);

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
    private final InputFile file;

    /** For JSON that stands in a property of another format: the place of its element. Else null. */
    private final Place host;

    private final Map<List<String>, List<String>> labelSets = new HashMap<>();
    private JsonParser json;

    private JsonFormReader(Assembly assembly, InputFile file, Place host) {
        this.assembly = assembly;
        this.file = file;
        this.host = host;
    }

    JsonFormReader(Assembly assembly, Place host) {
        this(assembly, host.file(), host);
    }

    static void read(GraphInput input, Assembly assembly) {
        JsonFormReader reader = new JsonFormReader(assembly, input.file(), null);
        input.file().read(text -> reader.parse(text, reader::graph));
    }

    Entry extra(String note) {
        return parse(new StringReader(note), () -> entry("note"));
    }

    List<Object> values(String key, String list) {
        return parse(new StringReader(list), () -> values(key));
    }

    private <T> T parse(Reader source, Part<T> reader) {
        try (JsonParser parser = JsonText.JSON.createParser(source)) {
            json = parser;
            json.nextToken();
            return reader.read();
        } catch (JsonProcessingException e) {
            throw place(e.getLocation() == null ? json.currentLocation() : e.getLocation())
                    .bad(JsonText.notJson(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
            Place at = place(json.currentTokenLocation());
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
        Place at = place(json.currentTokenLocation());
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
                case "properties" -> properties = byKey(this::values);
                case "types" -> types = byKey(key -> label());
                case "paths" -> entries(field);
                case "nodes", "edges" -> ids.put(field, oneOrMany(this::id));
                default -> ids.put(field, List.of(id()));
            }
        }
        for (String needed : NEEDED.get(kind)) {
            if (!ids.containsKey(needed)) {
                throw at.bad("this " + kind + " has no \"" + needed + "\"");
            }
        }
        return new Entry(ids, labels, properties, types);
    }

    private <T> Map<String, T> byKey(Field<T> reader) throws IOException {
        expect(JsonToken.START_OBJECT, "an object of keys and values");
        Map<String, T> found = new HashMap<>();
        for (String key = nextField(); key != null; key = nextField()) {
            found.put(key, reader.read(key));
        }
        return found;
    }

    private interface Field<T> {
        T read(String key) throws IOException;
    }

    private interface Part<T> {
        T read() throws IOException;
    }

    private <T> List<T> oneOrMany(Part<T> reader) throws IOException {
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
        Object id = JsonText.tree(json);
        return id instanceof PropertyValues.Foreign ? id.toString() : id;
    }

    private List<Object> values(String key) throws IOException {
        Place at = place(json.currentTokenLocation());
        return assembly.values().of(at, key, oneOrMany(this::value));
    }

    private Object value() throws IOException {
        Object value = JsonText.tree(json);
        for (ValueType type : TEMPORAL) {
            if (value instanceof Map<?, ?> fields
                    && fields.size() == 1
                    && fields.get(type.name().toLowerCase(Locale.ROOT)) instanceof String text) {
                try {
                    return type.parse(text);
                } catch (IllegalArgumentException e) {
                    throw bad(e.getMessage());
                }
            }
        }
        return value;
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
        return bad("unknown field \"" + field + "\": " + owner + " has " + String.join(", ", known)
                + (host == null
                        ? "; for " + GraphFormat.NODE_LINK.description() + ", " + GraphFormat.NODE_LINK.howToChoose()
                        : ""));
    }

    private BadFile bad(String reason) {
        return place(json.currentTokenLocation()).bad(reason);
    }

    private Place place(JsonLocation at) {
        return host == null ? new Place(file, at.getLineNr(), at.getColumnNr()) : host;
    }
}
