package org.gcore.runtime.internal.graph;

import java.util.Arrays;
import java.util.Iterator;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.gcore.runtime.internal.Lazy;

/** A node of a {@link MemoryGraph}. */
public final class MemoryVertex extends MemoryElement implements Vertex {
    final Incidence outgoing = new Incidence();
    final Incidence incoming = new Incidence();
    private final Object id;
    private final int hash;

    public MemoryVertex(Graph graph, Object id, Attributes attributes) {
        super(graph, attributes);
        this.id = id;
        hash = id.hashCode();
    }

    @Override
    public Object id() {
        return id;
    }

    @Override
    public Iterator<Edge> edges(Direction direction, String... labels) {
        return adjacent(direction, labels, false);
    }

    @Override
    public Iterator<Vertex> vertices(Direction direction, String... labels) {
        return adjacent(direction, labels, true);
    }

    @SuppressWarnings("unchecked")
    private <T> Iterator<T> adjacent(Direction direction, String[] labels, boolean ends) {
        if (direction == Direction.BOTH) {
            return Lazy.concat(adjacent(Direction.OUT, labels, ends), adjacent(Direction.IN, labels, ends));
        }
        boolean out = direction == Direction.OUT;
        return (Iterator<T>) Arrays.asList((out ? outgoing : incoming).select(labels, out, ends))
                .iterator();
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
    public boolean equals(Object other) {
        return this == other || ElementHelper.areEqual(this, other);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return StringFactory.vertexString(this);
    }
}
