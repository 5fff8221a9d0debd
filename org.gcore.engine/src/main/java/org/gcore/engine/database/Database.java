package org.gcore.engine.database;

import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.engine.Location;

/** An open database. Nothing is ever written to it. */
public interface Database extends AutoCloseable {
    /** Throws {@link DatabaseFailure}. */
    static Database open(Location location, Map<String, String> environment) {
        return location.address() == null ? new Embedded(location.file()) : new Server(location, environment);
    }

    GraphTraversalSource traversal();

    @Override
    void close();
}
