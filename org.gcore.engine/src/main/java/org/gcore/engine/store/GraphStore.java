package org.gcore.engine.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.gcore.engine.database.DatabaseFailure;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.Requests;

/**
 * Stores a graph in a database. It first finds what is there already, and writes only what is missing, in batches that each are a
 * transaction. So a second run writes nothing, or what a killed one had left.
 */
public final class GraphStore {
    /** Groovy takes no more arguments, where a server is sent text. */
    private static final int MOST_IN_A_BATCH = 200;

    private final Destination to;
    private final List<Write> nodes = new ArrayList<>();
    private final List<Write> edges = new ArrayList<>();
    private final Set<String> sets = new HashSet<>();
    private final Changes ofNodes;
    private final Changes ofEdges;
    private final AtomicLong written = new AtomicLong();

    /** Reads the database, and writes nothing. {@code inputs} are the graphs of the run. Throws {@link DatabaseFailure}. */
    public GraphStore(Contents graph, Collection<GraphTraversalSource> inputs, Destination to) {
        this.to = to;
        Map<Vertex, Write> byNode = new IdentityHashMap<>();
        graph.nodes()
                .forEach(node -> nodes.add(byNode.computeIfAbsent(node, absent -> new Write(node, to, null, null))));
        graph.edges()
                .forEach(edge ->
                        edges.add(new Write(edge, to, byNode.get(edge.outVertex()), byNode.get(edge.inVertex()))));
        nodes.forEach(node -> node.values.forEach((key, values) ->
                Optional.of(key).filter(any -> values.size() > 1).ifPresent(sets::add)));
        Trial.refuseWhatNoneHolds(graph, all().toList(), to);
        guarded(() -> {
            Twins twins = new Twins(to, new Origin(inputs, to.g()));
            twins.ofNodes(nodes);
            twins.ofEdges(edges);
        });
        ofNodes = Changes.of(nodes);
        ofEdges = Changes.of(edges);
    }

    public Changes nodes() {
        return ofNodes;
    }

    public Changes edges() {
        return ofEdges;
    }

    /** The number of objects that get TinkerPop's default label, for want of one. */
    public long unlabelled() {
        return all().filter(each ->
                        each.isNew() && each.object.attributes().labels().isEmpty())
                .count();
    }

    public long toWrite() {
        return ofNodes.added() + ofNodes.updated() + ofEdges.added() + ofEdges.updated();
    }

    /** Any thread may ask. */
    public long written() {
        return written.get();
    }

    /** Does nothing in a dry run. Throws {@link DatabaseFailure}. */
    public void write() {
        if (to.dryRun()) {
            return;
        }
        new Trial(to, sets).run(all().filter(GraphStore::isDue).toList());
        guarded(() -> {
            for (List<Write> kind : List.of(nodes, edges)) {
                Requests.split(
                                kind.stream().filter(GraphStore::isDue).toList(),
                                each -> Math.max(each.bytes(), Requests.MOST_BYTES / MOST_IN_A_BATCH))
                        .forEach(this::send);
            }
        });
    }

    private void send(List<Write> batch) {
        Lazy.stopIfInterrupted();
        List<Object> ids = to.g()
                .inject(0)
                .union(IntStream.range(0, batch.size())
                        .mapToObj(i -> steps(batch.get(i))
                                .project("index", "id")
                                .by(__.constant(i))
                                .by(T.id))
                        .toArray(GraphStore::traversals))
                .toList();
        if (ids.size() != batch.size()) {
            throw new DatabaseFailure(
                    to.place(), "some objects were deleted there while this run wrote", "run it again", null);
        }
        to.endTransaction(true);
        for (Object row : ids) {
            batch.get(((Number) ((Map<?, ?>) row).get("index")).intValue()).storedId = ((Map<?, ?>) row).get("id");
        }
        written.addAndGet(batch.size());
    }

    /** The mark comes first, so that an object which a kill has left unfinished is found again. */
    private GraphTraversal<?, ? extends Element> steps(Write write) {
        if (write.isEdge()) {
            GraphTraversal<?, Edge> edge = write.isNew()
                    ? __.V(write.source.storedId)
                            .addE(write.object.label())
                            .to(__.V(write.target.storedId))
                            .property(Destination.MARK, write.mark)
                    : stored(write);
            write.values.forEach((key, values) -> edge.property(key, Write.stored(values.get(0))));
            return edge;
        }
        GraphTraversal<?, Vertex> node = write.isNew()
                ? __.addV(write.object.label()).property(Destination.MARK, write.mark)
                : __.V(write.storedId);
        write.values.forEach((key, values) -> {
            if (!write.isNew() && sets.contains(key)) {
                node.sideEffect(__.properties(key).drop());
            }
            values.forEach(value -> node.property(cardinality(sets, key), key, Write.stored(value)));
        });
        return node;
    }

    /** In the middle of a traversal, Sqlg's E() finds nothing. */
    private GraphTraversal<?, Edge> stored(Write edge) {
        return to.isSqlg() ? __.V(edge.source.storedId).outE().filter(__.id().is(edge.storedId)) : __.E(edge.storedId);
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            to.endTransaction(false);
            DatabaseFailure known = ExceptionUtils.throwableOfType(e, DatabaseFailure.class);
            if (written.get() == 0 && known != null || e instanceof TraversalInterruptedException) {
                throw known == null ? e : known;
            }
            throw new DatabaseFailure(
                    to.place(),
                    "writing failed after " + written + " of " + (ofNodes == null ? "all" : toWrite()) + " objects: "
                            + DatabaseFailure.reason(e),
                    "running the same command again writes the rest",
                    e);
        }
    }

    private Stream<Write> all() {
        return Stream.concat(nodes.stream(), edges.stream());
    }

    private static boolean isDue(Write write) {
        return write.isNew() || !write.values.isEmpty();
    }

    static VertexProperty.Cardinality cardinality(Set<String> sets, String key) {
        return sets.contains(key) ? VertexProperty.Cardinality.set : VertexProperty.Cardinality.single;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static Traversal<?, Object>[] traversals(int count) {
        return new Traversal[count];
    }
}
