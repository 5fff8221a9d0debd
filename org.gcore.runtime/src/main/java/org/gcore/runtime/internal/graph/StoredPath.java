package org.gcore.runtime.internal.graph;

import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;

/** A path that is an object of a graph. Its cost is its number of edges. */
public final class StoredPath extends Walk implements Attributed {
    private final Object id;
    private final Attributes attributes;

    public StoredPath(Object id, Attributes attributes, List<? extends Vertex> nodes, List<? extends Edge> edges) {
        super(nodes, edges);
        this.id = id;
        this.attributes = attributes;
    }

    @Override
    public Object id() {
        return id;
    }

    @Override
    public Attributes attributes() {
        return attributes;
    }
}
