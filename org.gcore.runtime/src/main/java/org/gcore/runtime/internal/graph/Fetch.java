package org.gcore.runtime.internal.graph;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.remote.traversal.strategy.decoration.RemoteStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.detached.DetachedElement;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceElement;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.Profile;
import org.gcore.runtime.internal.direct.Direct;

/**
 * Runs traversals so that every element in their results can be read without the database. A server may send mere
 * references, and never sends the properties of an edge's ends: those are fetched for a batch of results at a time.
 */
public final class Fetch {
    private final GraphTraversalSource source;
    private final Map<Object, Vertex> nodes = new HashMap<>();
    private final Map<Object, Edge> edges = new HashMap<>();

    /** A traversal's own source shares its bytecode, so a server would run all of its steps again before ours. */
    private Fetch(GraphTraversalSource used) {
        source = new GraphTraversalSource(used.getGraph(), used.getStrategies());
        used.getBytecode()
                .getSourceInstructions()
                .forEach(each -> source.getBytecode().addSource(each.getOperator(), each.getArguments()));
    }

    public static Iterator<?> results(Traversal<?, ?> traversal) {
        Traversal.Admin<?, ?> admin = traversal.asAdmin();
        Profile.starting(traversal);
        Optional<Iterator<Object>> direct = Direct.results(admin);
        if (direct.isPresent()) {
            return direct.get();
        }
        if (admin.getGraph().orElse(null) instanceof MemoryGraph
                || !(admin.getTraversalSource().orElse(null) instanceof GraphTraversalSource source)) {
            return traversal;
        }
        return IteratorUtils.flatMap(
                Lazy.batches(traversal, atHand(source)), batch -> new Fetch(source).complete(batch));
    }

    public static boolean isRemote(TraversalSource source) {
        return source.getStrategies().getStrategy(RemoteStrategy.class).isPresent();
    }

    /** A server sends all results, wanted or not, so a small first batch would save nothing and cost a round trip. */
    public static int atHand(TraversalSource source) {
        return isRemote(source) ? Integer.MAX_VALUE : 0;
    }

    private Iterator<Object> complete(List<?> batch) {
        batch.forEach(this::note);
        if (nodes.isEmpty()) {
            return Collections.<Object>unmodifiableList(batch).iterator();
        }
        Map<Object, Attributes> ofNodes = attributes(source.V(nodes.keySet().toArray()));
        nodes.replaceAll(
                (id, node) -> new MemoryVertex(source.getGraph(), id, ofNodes.getOrDefault(id, Attributes.NONE)));
        if (!edges.isEmpty()) {
            Map<Object, Attributes> ofEdges = attributes(source.E(edges.keySet().toArray()));
            edges.replaceAll((id, edge) -> new MemoryEdge(
                    source.getGraph(),
                    id,
                    ofEdges.getOrDefault(id, Attributes.NONE),
                    nodes.get(edge.outVertex().id()),
                    nodes.get(edge.inVertex().id())));
        }
        return batch.stream().map(this::completed).iterator();
    }

    private void note(Object result) {
        if (result instanceof Map<?, ?> row) {
            row.values().forEach(this::note);
        } else if (result instanceof List<?> members) {
            members.forEach(this::note);
        } else if (result instanceof ReferenceElement || result instanceof DetachedElement) {
            if (result instanceof Edge edge) {
                edges.put(edge.id(), edge);
                edge.bothVertices().forEachRemaining(end -> nodes.put(end.id(), end));
            } else if (result instanceof Vertex node) {
                nodes.put(node.id(), node);
            }
        }
    }

    private Object completed(Object result) {
        if (result instanceof Map<?, ?> row) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            row.forEach((name, value) -> copy.put(name, completed(value)));
            return copy;
        } else if (result instanceof List<?> members) {
            return members.stream().map(this::completed).toList();
        } else if (result instanceof Edge edge) {
            return edges.getOrDefault(edge.id(), edge);
        }
        return result instanceof Vertex node ? nodes.getOrDefault(node.id(), node) : result;
    }

    private static Map<Object, Attributes> attributes(GraphTraversal<?, ? extends Element> elements) {
        Map<Object, Attributes> found = new HashMap<>();
        elements.project("id", "label", "values")
                .by(T.id)
                .by(T.label)
                .by(__.valueMap())
                .forEachRemaining(row -> {
                    Map<String, Collection<?>> properties = new HashMap<>();
                    ((Map<?, ?>) row.get("values"))
                            .forEach((key, values) -> properties.put((String) key, Values.members(values)));
                    found.put(row.get("id"), Attributes.of(List.of((String) row.get("label")), properties));
                });
        return found;
    }
}
