package org.gcore.dsl.plan;

import java.util.List;

/** A value that Gremlin computes exactly: a column, a grouping key or a sort key of a plain traversal. */
public sealed interface Cell {
    record Of(Variable variable, boolean nullable) implements Cell {}

    /** The list of a property's values. */
    record Values(Cell owner, String key) implements Cell {}

    /** The value of a key that the graph's type says is never a set. */
    record Value(Cell owner, String key, boolean nullable) implements Cell {}

    record Id(Cell owner) implements Cell {}

    record Literal(Expr.Constant constant) implements Cell {}

    record Holds(GremlinFilter test) implements Cell {}

    record Matches(List<Move> moves) implements Cell {}

    /** After grouping: one of the keys. */
    record Key(int index, Cell key) implements Cell {}

    /** After grouping: the count. */
    record Count() implements Cell {}

    default boolean isList() {
        return this instanceof Values || this instanceof Key key && key.key.isList();
    }
}
