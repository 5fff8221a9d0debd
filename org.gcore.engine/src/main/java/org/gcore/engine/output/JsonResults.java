package org.gcore.engine.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;

/** Writes each result in the JSON form, on one line. */
public final class JsonResults implements ResultWriter {
    private final Writer out;

    public JsonResults(Writer out) {
        this.out = out;
    }

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        line(JsonForm.object("columns", columns, "rows", rows));
    }

    @Override
    public void graph(Contents graph) {
        line(JsonForm.object(
                "nodes", objects(graph.nodes()), "edges", objects(graph.edges()), "paths", objects(graph.paths())));
    }

    private static Iterator<?> objects(Collection<? extends Attributed> objects) {
        return objects.stream().map(JsonForm::fields).iterator();
    }

    private void line(Object result) {
        HeldBack line = new HeldBack(out);
        JsonForm.write(result, line);
        try {
            line.write('\n');
            line.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
