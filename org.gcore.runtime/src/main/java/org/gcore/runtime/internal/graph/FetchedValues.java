package org.gcore.runtime.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.detached.DetachedProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;

/** The properties of some nodes, or of some edges, of a database. A key is fetched for all of them when one is first asked for it. */
public final class FetchedValues {
    /** A node or an edge whose properties these are. */
    public interface Owner extends Element {
        /** The same for all elements of one graph. */
        Object origin();
    }

    private final GraphTraversalSource source;
    private final boolean ofNodes;
    private final Map<Object, Map<String, List<?>>> values = new HashMap<>();
    private final Set<String> fetched = new HashSet<>();
    private boolean whole;

    FetchedValues(GraphTraversalSource source, boolean ofNodes) {
        this.source = source;
        this.ofNodes = ofNodes;
    }

    ReferenceVertex node(Vertex reference) {
        values.putIfAbsent(reference.id(), Map.of());
        return new Node(reference);
    }

    Edge edge(Edge reference, FetchedValues ofEnds) {
        values.putIfAbsent(reference.id(), Map.of());
        return new Link(reference, ofEnds);
    }

    /** No keys means all. */
    private <P> Iterator<P> properties(Object id, String[] keys, BiFunction<String, Object, P> property) {
        if (!whole && (keys.length == 0 || !fetched.containsAll(List.of(keys)))) {
            fetch(keys);
        }
        List<P> found = new ArrayList<>();
        for (String key : keys.length == 0 ? values.get(id).keySet() : List.of(keys)) {
            values.get(id).getOrDefault(key, List.of()).forEach(value -> found.add(property.apply(key, value)));
        }
        return found.iterator();
    }

    private void fetch(String[] keys) {
        Requests.byIds(
                        List.copyOf(values.keySet()),
                        ids -> (ofNodes ? source.V(ids) : source.E(ids))
                                .project("id", "values")
                                .by(T.id)
                                .by(__.valueMap(keys)))
                .forEachRemaining(result -> values.computeIfPresent(((Map<?, ?>) result).get("id"), (id, known) -> {
                    Map<String, List<?>> more = new HashMap<>(known);
                    ((Map<?, ?>) ((Map<?, ?>) result).get("values"))
                            .forEach((key, value) -> more.put(
                                    (String) key, ofNodes ? (List<?>) value : Collections.singletonList(value)));
                    return more;
                }));
        whole = keys.length == 0;
        fetched.addAll(List.of(keys));
    }

    private final class Node extends ReferenceVertex implements Owner {
        Node(Vertex reference) {
            super(reference.id(), reference.label());
        }

        @Override
        public <V> Iterator<VertexProperty<V>> properties(String... keys) {
            return FetchedValues.this.properties(
                    id, keys, (key, value) -> new MemoryProperty.OfNode<>(this, key, value));
        }

        @Override
        public Object origin() {
            return source.getStrategies();
        }
    }

    private final class Link extends ReferenceEdge implements Owner {
        Link(Edge reference, FetchedValues ofEnds) {
            super(
                    reference.id(),
                    reference.label(),
                    ofEnds.node(reference.inVertex()),
                    ofEnds.node(reference.outVertex()));
        }

        @Override
        @SuppressWarnings("unchecked")
        public <V> Iterator<Property<V>> properties(String... keys) {
            return FetchedValues.this.properties(id, keys, (key, value) -> new DetachedProperty<>(key, (V) value));
        }

        @Override
        public Object origin() {
            return source.getStrategies();
        }
    }
}
