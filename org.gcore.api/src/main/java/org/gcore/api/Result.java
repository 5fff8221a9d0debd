package org.gcore.api;

import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** What one query gives. */
public sealed interface Result {
    /**
     * The result of a SELECT. A cell is null, a Boolean, Long, Double, String, LocalDate, LocalTime or LocalDateTime, a List, a Set
     * of several values, a Vertex, an Edge, or an {@link org.gcore.runtime.Walk}.
     */
    record Table(List<String> columns, List<List<Object>> rows) implements Result {}

    /** The result of any other query: a read-only graph in memory, on which further queries can run. */
    record Graph(GraphTraversalSource traversal) implements Result {}
}
