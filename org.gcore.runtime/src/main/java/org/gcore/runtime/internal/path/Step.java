package org.gcore.runtime.internal.path;

import java.util.List;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A letter of a path's regex: the ways to move on from a node. */
public interface Step {
    /** The moves from each of the nodes, fetched together. */
    List<List<Stride>> moves(List<Vertex> nodes, Network network);

    /** Whether each move is at most one edge, and costs as much as it has edges. */
    boolean costsItsLength();

    /** Whether no move has an edge. */
    default boolean isTest() {
        return false;
    }

    /** The variables of the enclosing query that it reads. */
    default Stream<String> shared() {
        return Stream.empty();
    }
}
