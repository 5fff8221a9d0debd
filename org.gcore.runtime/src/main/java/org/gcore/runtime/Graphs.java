package org.gcore.runtime;

import java.util.List;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryGraph;
import org.gcore.runtime.internal.value.Keys;

/** Views and set operations. Each takes and gives traversal sources, and leaves its inputs unchanged. */
public final class Graphs {
    private Graphs() {}

    /** A graph that is built once, when it is first read. */
    public static GraphTraversalSource view(Supplier<GraphTraversalSource> query) {
        return new MemoryGraph(() -> Contents.of(query.get())).traversal();
    }

    public static boolean hasNode(GraphTraversalSource graph) {
        return graph.V().limit(1).hasNext();
    }

    public static GraphTraversalSource union(List<GraphTraversalSource> graphs, String place) {
        Contents result = new Contents();
        clashAt(place, () -> graphs.forEach(graph -> result.addAll(Contents.of(graph))));
        return result.traversal();
    }

    /** The objects, labels and values in both. An id whose edge or path differs between them is in neither. */
    public static GraphTraversalSource intersect(GraphTraversalSource left, GraphTraversalSource right) {
        Contents other = Contents.of(right);
        return Contents.of(left)
                .part(object -> {
                    Attributed twin = other.twin(object);
                    boolean same =
                            twin != null && Keys.of(Contents.partsOf(object)).equals(Keys.of(Contents.partsOf(twin)));
                    return same ? object.attributes().intersection(twin.attributes()) : null;
                })
                .traversal();
    }

    public static GraphTraversalSource minus(GraphTraversalSource left, GraphTraversalSource right) {
        Contents other = Contents.of(right);
        return Contents.of(left)
                .part(object -> other.twin(object) == null ? object.attributes() : null)
                .traversal();
    }

    static void clashAt(String place, Runnable adding) {
        try {
            adding.run();
        } catch (Contents.Clash clash) {
            throw new QueryException(place, clash.getMessage());
        }
    }
}
