package org.gcore.runtime.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A read-only TinkerPop element with any number of labels, and any number of values for each key. */
public abstract class MemoryElement implements Element, Attributed {
    private final Graph graph;

    private Attributes attributes;

    MemoryElement(Graph graph, Attributes attributes) {
        this.graph = graph;
        this.attributes = attributes;
    }

    @Override
    public final Attributes attributes() {
        return attributes;
    }

    /** Only while the graph is being built. */
    final void setAttributes(Attributes attributes) {
        this.attributes = attributes;
    }

    /** All labels as {@code A::B}. Label tests do not read this, but each label by itself. */
    @Override
    public final String label() {
        List<String> labels = attributes.labels();
        if (labels.isEmpty()) {
            return this instanceof Vertex ? Vertex.DEFAULT_LABEL : Edge.DEFAULT_LABEL;
        }
        return labels.size() == 1 ? labels.get(0) : String.join("::", labels);
    }

    @Override
    public final Graph graph() {
        return graph;
    }

    @Override
    public final Set<String> keys() {
        return attributes.properties().keySet();
    }

    @Override
    @SuppressWarnings("unchecked")
    public final <V> Iterator<V> values(String... keys) {
        return keys.length == 1 ? (Iterator<V>) attributes.values(keys[0]).iterator() : Element.super.values(keys);
    }

    /** One property for each value of the keys, or of all keys. */
    final <P> Iterator<P> eachValue(String[] keys, BiFunction<String, Object, P> property) {
        List<P> properties = new ArrayList<>();
        for (String key : keys.length == 0 ? attributes.keys() : Arrays.asList(keys)) {
            attributes.values(key).forEach(value -> properties.add(property.apply(key, value)));
        }
        return properties.iterator();
    }

    @Override
    public final void remove() {
        throw MemoryGraph.readOnly();
    }
}
