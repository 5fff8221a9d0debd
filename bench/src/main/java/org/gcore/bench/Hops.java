package org.gcore.bench;

import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** Shorthands for the contestant in plain Java. */
final class Hops {
    private Hops() {}

    static Iterable<Vertex> all(GraphTraversalSource g, String... labels) {
        return () -> labelled(g.getGraph().vertices(), labels);
    }

    /** The structure API has no way to an index. */
    static Vertex find(GraphTraversalSource g, String label, String key, String value) {
        return g.V().has(label, key, value).next();
    }

    /** The neighbours that have one of the labels, or with no label, all. */
    static Iterable<Vertex> hop(Vertex from, Direction direction, String edge, String... labels) {
        return () -> labelled(from.vertices(direction, edge), labels);
    }

    private static Iterator<Vertex> labelled(Iterator<Vertex> nodes, String... labels) {
        List<String> wanted = List.of(labels);
        return labels.length == 0 ? nodes : IteratorUtils.filter(nodes, node -> wanted.contains(node.label()));
    }

    static <E> long sum(Iterable<E> items, ToLongFunction<E> count) {
        long sum = 0;
        for (E item : items) {
            sum += count.applyAsLong(item);
        }
        return sum;
    }
}
