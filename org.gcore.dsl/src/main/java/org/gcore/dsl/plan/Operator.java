package org.gcore.dsl.plan;

import java.util.List;

/** One operation of a {@link Pipeline}. */
public sealed interface Operator {
    /** The rows of a traversal. Only the first operation of a pipeline with no seed. */
    record Scan(Route route) implements Operator {}

    /** A traversal that starts at the nodes of a variable. */
    record Follow(Variable from, Route route) implements Operator {}

    /** A hash join: on {@code equal} keys, or on one key's members, which a filter then tests; with no keys, a product. */
    record Join(Pipeline other, List<Expr> keys, List<Expr> otherKeys, boolean equal) implements Operator {}

    /**
     * @param ends the only nodes at which it may end, found once for all rows; null for any, or if the far end is bound
     * @param fromEither whether it may start from those instead, if they turn out to be far fewer than its own starts
     */
    record Search(Atom.Path path, boolean backwards, Pipeline ends, boolean fromEither) implements Operator {}

    record StoredPaths(Atom.Path path) implements Operator {}

    record Filter(Expr condition) implements Operator {}

    record Bind(Variable variable, Expr value) implements Operator {}

    record BindEach(Variable variable, Expr values) implements Operator {}

    /** Unlike {@link BindEach}, it gives no row for no member. */
    record Unwind(Variable variable, Expr list) implements Operator {}

    /** Extends each row by the rows of each of the tables, all of which bind the columns. */
    record Union(List<Variable> shared, List<Pipeline> tables, List<Variable> columns) implements Operator {}

    record Optional(List<Variable> shared, Pipeline block) implements Operator {}

    /** Binds the result of a subquery, for a batch of rows at a time. */
    record Evaluate(Expr.Subquery subquery) implements Operator {}

    /** With no keys, there is always one group. */
    record Group(List<Expr> keys, List<Aggregation> aggregations) implements Operator {}

    record Order(List<Table.SortKey> keys) implements Operator {}

    record Distinct(List<Expr> values) implements Operator {}

    record Skip(Table.Count count) implements Operator {}

    record Limit(Table.Count count) implements Operator {}

    record Note(String text) implements Operator {}
}
