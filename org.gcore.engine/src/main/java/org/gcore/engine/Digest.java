package org.gcore.engine;

import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.dsl.generator.Script;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryGraph;

/** A number that tells one run's inputs from another's, and is the same whenever they are. New ids start with it. */
final class Digest {
    private static final long ODD_CONSTANT = 0x9E3779B97F4A7C15L;

    /** A loaded graph never changes, and an editor's worker runs many queries on it. */
    private static final Map<Contents, Long> OF_GRAPHS = Collections.synchronizedMap(new WeakHashMap<>());

    private long state;

    private Digest() {}

    static long of(Script script, Map<String, GraphTraversalSource> graphs, Map<String, Object> parameters) {
        Digest digest = new Digest();
        script.parts().forEach(part -> digest.add(part.text()));
        digest.add(parameters);
        for (GraphTraversalSource source : new TreeMap<>(graphs).values()) {
            if (!(source.getGraph() instanceof MemoryGraph graph)) {
                // A database may have changed since the last run, and is not read just to tell.
                return new SecureRandom().nextLong();
            }
            digest.add(OF_GRAPHS.computeIfAbsent(graph.contents(), Digest::of));
        }
        return digest.state;
    }

    private static long of(Contents graph) {
        Digest digest = new Digest();
        graph.nodes().forEach(digest::addObject);
        graph.paths().forEach(digest::addObject);
        graph.edges().forEach(edge -> {
            digest.addObject(edge);
            digest.add(List.of(edge.outVertex(), edge.inVertex()));
        });
        return digest.state;
    }

    private void addObject(Attributed object) {
        add(object.id());
        add(object.attributes().labels());
        add(object.attributes().properties());
    }

    private void add(Object part) {
        state = (Long.rotateLeft(state, Integer.SIZE - 1) + part.hashCode()) * ODD_CONSTANT;
    }
}
