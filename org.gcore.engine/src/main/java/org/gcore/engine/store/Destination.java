package org.gcore.engine.store;

import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.engine.database.DatabaseFailure;
import org.gcore.runtime.internal.graph.Fetch;

/**
 * Where a graph is stored.
 *
 * @param place names it in messages
 * @param partition the name under which the graph is stored, as the value of {@code partitionKey}; both are null for none
 * @param dryRun whether the changes are only counted
 */
public record Destination(GraphTraversalSource g, String place, String partitionKey, String partition, boolean dryRun) {
    /** Under this key an added object has the id that it had in the result, by which a later run finds it. */
    public static final String MARK = "gcore_id";

    DatabaseFailure refusal(String reason, String hint, Throwable cause) {
        return new DatabaseFailure(place, "nothing is written: " + reason, hint, cause);
    }

    boolean isSqlg() {
        return g.getGraph().getClass().getName().startsWith("org.umlg.sqlg.");
    }

    /** A server ends each request's transaction by itself. */
    void endTransaction(boolean keep) {
        if (!Fetch.isRemote(g) && g.getGraph().features().graph().supportsTransactions()) {
            if (keep) {
                g.tx().commit();
            } else {
                g.tx().rollback();
            }
        }
    }
}
