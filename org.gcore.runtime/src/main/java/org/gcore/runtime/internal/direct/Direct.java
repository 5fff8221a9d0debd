package org.gcore.runtime.internal.direct;

import java.util.Iterator;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.gcore.runtime.internal.graph.MemoryGraph;

/**
 * Runs a traversal on a graph in this process's memory without TinkerPop's traversers, whose paths, hashing and strategies
 * cost several times what reading the graph does. It knows the steps that the generator writes; any other is left to TinkerPop.
 */
public final class Direct {
    private static final String TINKER_GRAPH = "org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph";

    private Direct() {}

    /** The graph, if reading it through the structure API gives what a traversal would, and as fast; else null. */
    public static Graph graphOf(Graph graph, Bytecode bytecode) {
        // A strategy may hide parts of the graph, and another provider plans and batches its own reads.
        boolean plain = bytecode.getSourceInstructions().isEmpty()
                && (graph instanceof MemoryGraph
                        || graph != null && TINKER_GRAPH.equals(graph.getClass().getName()));
        return plain ? graph : null;
    }

    public static Optional<Iterator<Object>> results(Traversal.Admin<?, ?> traversal) {
        Graph graph = graphOf(traversal.getGraph().orElse(null), traversal.getBytecode());
        if (graph == null || traversal.isLocked()) {
            return Optional.empty();
        }
        try {
            Branch root = new PipeBuilder(graph).root(traversal.getBytecode());
            root.start(null);
            return Optional.of(root.results());
        } catch (Instructions.Unknown unknown) {
            return Optional.empty();
        }
    }
}
