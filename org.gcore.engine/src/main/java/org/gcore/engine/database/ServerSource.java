package org.gcore.engine.database;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.runtime.internal.graph.Fetch;

/** The traversal source of a server that we have connected to, which also takes a portable script as it is. */
@SuppressWarnings("try") // TinkerPop declares close() to throw any exception.
public final class ServerSource extends GraphTraversalSource {
    private final transient Server server;

    ServerSource(Server server) {
        super(server);
        this.server = server;
    }

    /** The results of the script. Throws {@link DatabaseFailure}. */
    public Iterator<Object> submit(String script, Map<String, Object> variables) {
        Map<String, Object> bindings = new HashMap<>();
        String text = RequestText.of(script, variables, bindings);

        return Fetch.readable(server.evaluate(text, bindings), this);
    }
}
