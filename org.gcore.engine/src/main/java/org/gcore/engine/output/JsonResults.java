package org.gcore.engine.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Types;

/** Writes each result in the JSON form, on one line. */
public final class JsonResults implements ResultWriter {
    private static final JsonFactory JSON = new JsonFactory();

    private final Writer out;
    private JsonGenerator json;

    private interface Body {
        void write() throws IOException;
    }

    public JsonResults(Writer out) {
        this.out = out;
    }

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        line(() -> {
            json.writeFieldName("columns");
            value(columns);
            json.writeArrayFieldStart("rows");
            while (rows.hasNext()) {
                value(rows.next());
            }
            json.writeEndArray();
        });
    }

    @Override
    public void graph(Contents graph) {
        line(() -> {
            objects("nodes", graph.nodes());
            objects("edges", graph.edges());
            objects("paths", graph.paths());
        });
    }

    private void line(Body body) {
        CharArrayWriter line = new CharArrayWriter();
        try {
            json = JSON.createGenerator(line);
            json.writeStartObject();
            body.write();
            json.writeEndObject();
            json.close();
            line.append('\n').writeTo(out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void objects(String name, Collection<? extends Attributed> objects) throws IOException {
        json.writeArrayFieldStart(name);
        for (Attributed object : objects) {
            json.writeStartObject();
            field("id", Elements.id(object));
            if (object instanceof Edge edge) {
                field("from", Elements.id(edge.outVertex()));
                field("to", Elements.id(edge.inVertex()));
            } else if (object instanceof Walk path) {
                parts(path);
            }
            field("labels", object.attributes().labels());
            json.writeObjectFieldStart("properties");
            for (String key : object.attributes().keys()) {
                field(key, object.attributes().values(key));
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void parts(Walk path) throws IOException {
        field("nodes", path.nodes().stream().map(Elements::id).toList());
        field("edges", path.edges().stream().map(Elements::id).toList());
    }

    private void field(String name, Object value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    private void value(Object value) throws IOException {
        if (value instanceof Collection<?> members) {
            json.writeStartArray();
            for (Object member : members) {
                value(member);
            }
            json.writeEndArray();
        } else if (value instanceof Element || value instanceof Walk || value instanceof Temporal) {
            json.writeStartObject();
            if (value instanceof Walk path) {
                parts(path);
            } else if (value instanceof Element) {
                field(value instanceof Vertex ? "node" : "edge", Elements.id(value));
            } else {
                field(Types.scalarName(value), Types.text(value));
            }
            json.writeEndObject();
        } else {
            json.writeObject(
                    value == null || value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }
}
