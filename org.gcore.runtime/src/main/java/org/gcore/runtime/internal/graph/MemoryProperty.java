package org.gcore.runtime.internal.graph;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;

/** One value of a property, as TinkerPop's steps see it. It is made on demand. */
class MemoryProperty<V> implements Property<V> {
    private final Element owner;
    private final String key;
    private final V value;

    @SuppressWarnings("unchecked")
    MemoryProperty(Element owner, String key, Object value) {
        this.owner = owner;
        this.key = key;
        this.value = (V) value;
    }

    @Override
    public final String key() {
        return key;
    }

    @Override
    public final V value() {
        return value;
    }

    @Override
    public final boolean isPresent() {
        return true;
    }

    @Override
    public Element element() {
        return owner;
    }

    @Override
    public final void remove() {
        throw MemoryGraph.readOnly();
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof MemoryProperty<?> that
                && owner.equals(that.owner)
                && key.equals(that.key)
                && value.equals(that.value);
    }

    @Override
    public final int hashCode() {
        return Objects.hash(owner, key, value);
    }

    @Override
    public final String toString() {
        return StringFactory.propertyString(this);
    }

    /** In TinkerPop, a node's property is an element of its own. */
    static final class OfNode<V> extends MemoryProperty<V> implements VertexProperty<V> {
        OfNode(Vertex owner, String key, Object value) {
            super(owner, key, value);
        }

        @Override
        public Vertex element() {
            return (Vertex) super.element();
        }

        @Override
        public Object id() {
            return List.of(element().id(), key(), value());
        }

        @Override
        public <U> Property<U> property(String name, U newValue) {
            throw MemoryGraph.readOnly();
        }

        @Override
        public <U> Iterator<Property<U>> properties(String... keys) {
            return Collections.emptyIterator();
        }
    }
}
