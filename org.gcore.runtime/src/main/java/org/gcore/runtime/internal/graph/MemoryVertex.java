package org.gcore.runtime.internal.graph;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;

/** A node of a {@link MemoryGraph}. */
public final class MemoryVertex extends MemoryElement implements Vertex {
    final List<MemoryEdge> outgoing = new ArrayList<>(0);
    final List<MemoryEdge> incoming = new ArrayList<>(0);

    public MemoryVertex(Graph graph, Object id, Attributes attributes) {
        super(graph, id, attributes);
    }

    @Override
    public Iterator<Edge> edges(Direction direction, String... labels) {
        return adjacent(direction, labels, edge -> edge, (MemoryEdge edge) -> (Edge) edge);
    }

    @Override
    public Iterator<Vertex> vertices(Direction direction, String... labels) {
        return adjacent(direction, labels, MemoryEdge::inVertex, MemoryEdge::outVertex);
    }

    private <T> Iterator<T> adjacent(
            Direction direction,
            String[] labels,
            Function<MemoryEdge, T> ofOutgoing,
            Function<MemoryEdge, T> ofIncoming) {
        List<T> found = new ArrayList<>();
        if (direction != Direction.IN) {
            collect(outgoing, labels, ofOutgoing, found);
        }
        if (direction != Direction.OUT) {
            collect(incoming, labels, ofIncoming, found);
        }
        return found.iterator();
    }

    private static <T> void collect(
            List<MemoryEdge> edges, String[] labels, Function<MemoryEdge, T> of, List<T> found) {
        for (MemoryEdge edge : edges) {
            boolean wanted = labels.length == 0;
            for (int i = 0; !wanted && i < labels.length; i++) {
                wanted = edge.attributes().labels().contains(labels[i]);
            }
            if (wanted) {
                found.add(of.apply(edge));
            }
        }
    }

    @Override
    public <V> Iterator<VertexProperty<V>> properties(String... keys) {
        return eachValue(keys, (key, value) -> new MemoryProperty.OfNode<>(this, key, value));
    }

    @Override
    public Edge addEdge(String label, Vertex inVertex, Object... keyValues) {
        throw MemoryGraph.readOnly();
    }

    @Override
    public <V> VertexProperty<V> property(
            VertexProperty.Cardinality cardinality, String key, V value, Object... keyValues) {
        throw MemoryGraph.readOnly();
    }

    @Override
    public String toString() {
        return StringFactory.vertexString(this);
    }
}
