package org.gcore.engine.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.remote.traversal.strategy.decoration.RemoteStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.Fetch;
import org.gcore.runtime.internal.graph.MemoryElement;
import org.gcore.runtime.internal.graph.MemoryGraph;

/** Where the objects of a result may have come from, given the graphs that its run has read. */
final class Origin {
    private final boolean readsDatabase;
    private final boolean readsOtherDatabase;
    private final List<Contents> files = new ArrayList<>();

    Origin(Collection<GraphTraversalSource> inputs, GraphTraversalSource database) {
        inputs.forEach(input -> Optional.of(input.getGraph())
                .filter(MemoryGraph.class::isInstance)
                .ifPresent(graph -> files.add(((MemoryGraph) graph).contents())));
        readsDatabase = inputs.stream().anyMatch(input -> isSame(input, database));
        readsOtherDatabase = inputs.stream()
                .anyMatch(input -> !isSame(input, database) && !(input.getGraph() instanceof MemoryGraph));
    }

    boolean mayBeTheDatabase(MemoryElement object) {
        return readsDatabase && !(object.id() instanceof String text && text.startsWith("_:"));
    }

    boolean mayBeAnother(MemoryElement object) {
        return readsOtherDatabase || files.stream().anyMatch(file -> file.twin(object) != null);
    }

    /** A partition of a source shares its strategy for the connection. */
    private static boolean isSame(GraphTraversalSource one, GraphTraversalSource other) {
        return Fetch.isRemote(one)
                ? one.getStrategies().getStrategy(RemoteStrategy.class).orElseThrow()
                        == other.getStrategies()
                                .getStrategy(RemoteStrategy.class)
                                .orElse(null)
                : one.getGraph() == other.getGraph();
    }
}
