package org.gcore.dsl.plan;

import java.util.List;

/** A part of a traversal, which the database runs. */
public sealed interface Move {
    /** Binds any node of the graph, or with {@code ids}, only those. */
    record Start(Variable node, List<Expr> ids) implements Move {}

    /** Binds a second name to a node. */
    record Alias(Variable node, Variable of) implements Move {}

    /** Follows an edge. If it {@code closes} a cycle, the far node is bound already and has to be that one. */
    record Hop(
            Variable from,
            Variable edge,
            Variable to,
            Direction direction,
            List<String> labels,
            List<Test> edgeTests,
            boolean closes)
            implements Move {}

    record Check(Test test) implements Move {}

    /** Binds each value of a property, or nothing if it has none. */
    record Unnest(Variable owner, String key, Variable variable) implements Move {}

    /** Binds the list of a node's neighbours. */
    record Gather(Variable node, Direction direction, List<String> labels, Variable list) implements Move {}

    /** {@code from} is where the moves start, if that is certain to be bound; else null. */
    record Optional(Variable from, List<Move> moves) implements Move {}

    record Note(String text) implements Move {}
}
