package org.gcore.engine.database;

import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.engine.Location;

/** An open database. Nothing is ever written to it. */
public interface Database extends AutoCloseable {
    /** Throws {@link DatabaseFailure}. */
    static Database open(Location location, Access access) {
        return location.address() == null ? new Embedded(location.file()) : new Server(location, access.environment());
    }

    GraphTraversalSource traversal();

    @Override
    void close();
}
