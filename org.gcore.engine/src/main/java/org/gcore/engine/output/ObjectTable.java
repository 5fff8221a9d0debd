package org.gcore.engine.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.value.ValueSet;

/** A graph as one table: a row for each node, edge and stored path, and a column for each key. */
record ObjectTable(List<String> columns, Iterator<List<Object>> rows) {
    static ObjectTable of(Contents graph) {
        List<Attributed> objects = Stream.of(graph.nodes(), graph.edges(), graph.paths())
                .<Attributed>flatMap(Collection::stream)
                .toList();
        List<String> keys = objects.stream()
                .flatMap(object -> object.attributes().properties().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        // The tilde keeps these apart from keys of the same names.
        List<String> columns = new ArrayList<>(List.of("~kind", "~id", "~label", "~from", "~to"));
        if (!graph.paths().isEmpty()) {
            columns.add("~walk");
        }
        columns.addAll(keys);
        return new ObjectTable(
                columns,
                objects.stream()
                        .map(object -> row(object, keys, !graph.paths().isEmpty()))
                        .iterator());
    }

    private static List<Object> row(Attributed object, List<String> keys, boolean withWalk) {
        List<Vertex> nodes = object instanceof Edge edge
                ? List.of(edge.outVertex(), edge.inVertex())
                : object instanceof Walk path ? path.nodes() : List.of();
        List<Object> row = new ArrayList<>();
        row.add(object instanceof Vertex ? "node" : object instanceof Edge ? "edge" : "path");
        row.add(object.id());
        row.add(String.join(";", object.attributes().labels()));
        row.add(nodes.isEmpty() ? null : nodes.get(0).id());
        row.add(nodes.isEmpty() ? null : nodes.get(nodes.size() - 1).id());
        if (withWalk) {
            row.add(object instanceof Walk ? object : null);
        }
        keys.forEach(key -> row.add(ValueSet.ofSorted(object.attributes().values(key))));
        return row;
    }
}
