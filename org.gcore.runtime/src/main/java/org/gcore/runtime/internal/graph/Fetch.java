package org.gcore.runtime.internal.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.remote.traversal.strategy.decoration.RemoteStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.detached.DetachedElement;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceElement;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.Profile;
import org.gcore.runtime.internal.direct.Direct;

/**
 * Runs traversals so that every element in their results can be read. A server sends mere references, so a key is fetched when it is
 * first read: for all the elements that a batch of results has in that column.
 */
public final class Fetch {
    private final GraphTraversalSource source;
    private final Map<Object, FetchedValues> nodes = new HashMap<>();
    private final Map<Object, FetchedValues> edges = new HashMap<>();

    private Fetch(GraphTraversalSource source) {
        this.source = source;
    }

    @SuppressWarnings("unchecked")
    public static Iterator<Object> results(Traversal<?, ?> traversal) {
        Traversal.Admin<?, ?> admin = traversal.asAdmin();
        Profile.starting(traversal);
        Optional<Iterator<Object>> direct = Direct.results(admin);
        if (direct.isPresent()) {
            return direct.get();
        }
        if (admin.getGraph().orElse(null) instanceof MemoryGraph
                || !(admin.getTraversalSource().orElse(null) instanceof GraphTraversalSource source)) {
            return (Iterator<Object>) traversal;
        }
        return readable(traversal, source);
    }

    /** For results that have come from the source in any way. */
    public static Iterator<Object> readable(Iterator<?> results, GraphTraversalSource used) {
        // A traversal's own source shares its bytecode, so a server would run all of its steps again before ours.
        GraphTraversalSource source = new GraphTraversalSource(used.getGraph(), used.getStrategies());
        used.getBytecode()
                .getSourceInstructions()
                .forEach(each -> source.getBytecode().addSource(each.getOperator(), each.getArguments()));
        return IteratorUtils.flatMap(Lazy.batches(results, atHand(source)), batch -> {
            Fetch fetch = new Fetch(source);
            return batch.stream()
                    .map(result -> fetch.readable(result, ""))
                    .toList()
                    .iterator();
        });
    }

    public static boolean isRemote(TraversalSource source) {
        return source.getStrategies().getStrategy(RemoteStrategy.class).isPresent();
    }

    /** A server sends all results, wanted or not, so a small first batch would save nothing and cost a round trip. */
    public static int atHand(TraversalSource source) {
        return isRemote(source) ? Integer.MAX_VALUE : 0;
    }

    /** Fetches all that the elements in a value hold, for a reader that outlasts the connection. */
    public static void whole(Object value) {
        if (value instanceof Collection<?> members) {
            members.forEach(Fetch::whole);
        } else if (value instanceof Walk walk) {
            whole(List.of(walk.nodes(), walk.edges()));
        } else if (value instanceof FetchedValues.Owner element) {
            element.keys();
            if (element instanceof Edge edge) {
                edge.bothVertices().forEachRemaining(Fetch::whole);
            }
        }
    }

    private Object readable(Object result, Object column) {
        if (result instanceof Map<?, ?> row) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            row.forEach((name, value) -> copy.put(name, readable(value, name)));
            return copy;
        } else if (result instanceof List<?> members) {
            return members.stream().map(member -> readable(member, column)).toList();
        } else if (!(result instanceof ReferenceElement || result instanceof DetachedElement)) {
            return result;
        }
        FetchedValues ofNodes = nodes.computeIfAbsent(column, absent -> new FetchedValues(source, true));
        return result instanceof Edge edge
                ? edges.computeIfAbsent(column, absent -> new FetchedValues(source, false))
                        .edge(edge, ofNodes)
                : result instanceof Vertex node ? ofNodes.node(node) : result;
    }
}
