package org.gcore.api;

import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.engine.store.Destination;

/** Where {@link Query#store} writes. Each method gives a changed copy. */
public final class Into {
    final Destination destination;

    private Into(Destination destination) {
        this.destination = destination;
    }

    /** Local or remote. A local one with transactions is committed after each batch, so it must have no open changes. */
    public static Into database(GraphTraversalSource g) {
        return new Into(new Destination(g, "the database", null, null, false));
    }

    /** As a graph of its own: copies of all objects, which have the name under the key. */
    public Into partition(String key, String name) {
        return new Into(new Destination(
                destination.g(),
                destination.place(),
                Objects.requireNonNull(key),
                Objects.requireNonNull(name),
                destination.dryRun()));
    }

    /** Only counts what would change. */
    public Into dryRun() {
        return new Into(new Destination(
                destination.g(), destination.place(), destination.partitionKey(), destination.partition(), true));
    }
}
