package org.gcore.engine.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Types;

/** Values and objects in the JSON form. A map is an object, and an iterator or collection an array. */
final class JsonForm {
    private static final JsonFactory JSON = new JsonFactory()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            // A result that fails must not end as if it were whole.
            .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);

    private JsonForm() {}

    static String text(Object value) {
        StringWriter text = new StringWriter();
        write(value, text);
        return text.toString();
    }

    static void write(Object value, Writer out) {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            write(value, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Keys and values in turn. */
    static Map<String, Object> object(Object... fields) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            object.put((String) fields[i], fields[i + 1]);
        }
        return object;
    }

    /** A node, edge or stored path in full, as in a graph. */
    static Map<String, Object> fields(Attributed object) {
        Map<String, Object> fields = object("id", Elements.id(object));
        if (object instanceof Edge edge) {
            fields.putAll(object("from", Elements.id(edge.outVertex()), "to", Elements.id(edge.inVertex())));
        } else if (object instanceof Walk path) {
            fields.putAll(parts(path));
        }
        fields.putAll(object(
                "labels",
                object.attributes().labels(),
                "properties",
                new TreeMap<>(object.attributes().properties())));
        return fields;
    }

    private static Map<String, Object> parts(Walk path) {
        return object(
                "nodes",
                path.nodes().stream().map(Elements::id).toList(),
                "edges",
                path.edges().stream().map(Elements::id).toList());
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Collection<?> || value instanceof Iterator<?>) {
            json.writeStartArray();
            for (Iterator<?> members = value instanceof Collection<?> all ? all.iterator() : (Iterator<?>) value;
                    members.hasNext(); ) {
                write(members.next(), json);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Walk path) {
            write(parts(path), json);
        } else if (value instanceof Element) {
            write(Map.of(value instanceof Vertex ? "node" : "edge", Elements.id(value)), json);
        } else if (value instanceof Record parts
                && (parts instanceof ViewerPage.Content || parts.getClass().getNestHost() == View.class)) {
            write(components(parts), json);
        } else if (value instanceof Temporal) {
            write(Map.of(Types.scalarName(value), Types.text(value)), json);
        } else {
            json.writeObject(value == null ? null : Flattened.plain(value));
        }
    }

    /** Those that are not null. */
    private static Map<String, Object> components(Record parts) {
        Map<String, Object> fields = new LinkedHashMap<>();
        try {
            for (RecordComponent part : parts.getClass().getRecordComponents()) {
                fields.put(part.getName(), part.getAccessor().invoke(parts));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        fields.values().removeIf(Objects::isNull);
        return fields;
    }
}
