package org.gcore.engine.database;

import java.util.List;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.gcore.runtime.internal.graph.MemoryGraph;

/** One of several graphs that are stored as one, as TinkerPop's PartitionStrategy writes them. */
public final class Partitions {
    private Partitions() {}

    /**
     * The nodes that have the name under the key, and such edges between them. PartitionStrategy itself would not do for
     * reading: it lets out() pass over another partition's edge, and outE() lead to another's node.
     */
    public static GraphTraversalSource of(GraphTraversalSource whole, String key, String name) {
        if (whole.getGraph() instanceof MemoryGraph graph) {
            return graph.contents()
                    .part(object -> object.attributes().values(key).contains(name) ? object.attributes() : null)
                    .traversal();
        }
        return whole.withStrategies(SubgraphStrategy.build()
                .vertices(__.has(key, name))
                .edges(__.has(key, name))
                .checkAdjacentVertices(true)
                .create());
    }

    /** The names that nodes have under the key. */
    public static List<String> names(GraphTraversalSource whole, String key) {
        return whole.V().values(key).dedup().toList().stream()
                .flatMap(name -> name instanceof String text && !text.isEmpty() ? Stream.of(text) : Stream.empty())
                .toList();
    }
}
