package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.Lazy;

/** A path as a value: its nodes and the edges between them, each edge in either direction. */
public class Walk {
    private final int length;
    private final Number cost;
    private final Supplier<List<Vertex>> nodes;
    private final Supplier<List<Edge>> edges;

    /** The lists are built only if they are read. */
    Walk(int length, Number cost, Supplier<List<Vertex>> nodes, Supplier<List<Edge>> edges) {
        this.length = length;
        this.cost = cost;
        this.nodes = Lazy.once(nodes);
        this.edges = Lazy.once(edges);
    }

    protected Walk(List<? extends Vertex> nodes, List<? extends Edge> edges) {
        this(nodes, edges, (long) edges.size());
    }

    protected Walk(List<? extends Vertex> nodes, List<? extends Edge> edges, Number cost) {
        this(edges.size(), cost, () -> List.copyOf(nodes), () -> List.copyOf(edges));
    }

    /** The walk along a pattern: its first node, then an edge or a path and the next node, and so on. */
    static Walk along(List<?> parts) {
        List<Vertex> nodes = new ArrayList<>(List.of((Vertex) parts.get(0)));
        List<Edge> edges = new ArrayList<>();
        for (int i = 1; i < parts.size(); i += 2) {
            if (parts.get(i) instanceof Walk path) {
                // A stored path may have matched against its own direction.
                Walk onward = Values.equal(path.nodes().get(0), parts.get(i - 1)) ? path : reversed(path);
                nodes.addAll(onward.nodes().subList(1, onward.length() + 1));
                edges.addAll(onward.edges());
            } else {
                edges.add((Edge) parts.get(i));
                nodes.add((Vertex) parts.get(i + 1));
            }
        }
        return new Walk(nodes, edges);
    }

    public static Walk reversed(Walk walk) {
        return new Walk(walk.length, walk.cost, () -> backwards(walk.nodes()), () -> backwards(walk.edges()));
    }

    private static <T> List<T> backwards(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return Collections.unmodifiableList(copy);
    }

    public final List<Vertex> nodes() {
        return nodes.get();
    }

    public final List<Edge> edges() {
        return edges.get();
    }

    /** The number of edges. */
    public final int length() {
        return length;
    }

    public final Number cost() {
        return cost;
    }

    @Override
    public final String toString() {
        return "path" + nodes();
    }
}
