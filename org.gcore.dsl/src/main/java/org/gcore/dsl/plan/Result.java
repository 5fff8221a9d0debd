package org.gcore.dsl.plan;

import java.util.List;

/** How the result of a query is computed. */
public sealed interface Result {
    /** A table that is one traversal. {@code counting} is null without grouping, {@code limit} without LIMIT. */
    record Plain(
            Table table, Route route, Counting counting, List<Sort> order, List<Cell> cells, long offset, Long limit)
            implements Result {}

    /** {@code counted} is null to count rows. */
    record Counting(List<Cell> keys, Cell counted, boolean distinct, List<Bound> having) {}

    record Bound(Test.Relation relation, Expr operand) {}

    record Sort(Cell cell, boolean descending) {}

    /** A table that needs the runtime. */
    record Piped(Pipeline rows, List<Table.Column> columns) implements Result {}

    record Graph(GraphPlan graph) implements Result {}
}
