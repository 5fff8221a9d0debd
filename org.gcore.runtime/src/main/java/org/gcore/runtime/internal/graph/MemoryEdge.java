package org.gcore.runtime.internal.graph;

import java.util.Iterator;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** An edge of a {@link MemoryGraph}. */
public final class MemoryEdge extends MemoryElement implements Edge {
    private final Vertex source;
    private final Vertex target;

    /** Null where the id is {@link #number}: a Long would add more than half to the size of an edge. */
    private final Object id;

    private final long number;

    public MemoryEdge(Graph graph, Object id, Attributes attributes, Vertex source, Vertex target) {
        super(graph, attributes);
        this.id = id instanceof Long ? null : Objects.requireNonNull(id);
        number = id instanceof Long whole ? whole : 0;
        this.source = source;
        this.target = target;
    }

    @Override
    public Object id() {
        return id == null ? (Object) number : id;
    }

    @Override
    public Vertex outVertex() {
        return source;
    }

    @Override
    public Vertex inVertex() {
        return target;
    }

    @Override
    public Iterator<Vertex> vertices(Direction direction) {
        return direction == Direction.BOTH
                ? IteratorUtils.of(source, target)
                : IteratorUtils.of(direction == Direction.OUT ? source : target);
    }

    @Override
    public <V> Iterator<Property<V>> properties(String... keys) {
        return eachValue(keys, (key, value) -> new MemoryProperty<>(this, key, value));
    }

    @Override
    public <V> Property<V> property(String key, V value) {
        throw MemoryGraph.readOnly();
    }

    @Override
    public boolean equals(Object other) {
        return this == other || ElementHelper.areEqual(this, other);
    }

    @Override
    public int hashCode() {
        return id == null ? Long.hashCode(number) : id.hashCode();
    }

    @Override
    public String toString() {
        return StringFactory.edgeString(this);
    }
}
