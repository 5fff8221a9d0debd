package org.gcore.dsl.plan;

import java.util.List;
import java.util.stream.Stream;

/** How the result of a query is computed. */
public sealed interface Result {
    /** A table that is one traversal. {@code counting} is null without grouping, {@code limit} without LIMIT. */
    record Plain(
            Table table,
            Route route,
            Counting counting,
            List<Sort> order,
            List<Cell> cells,
            long offset,
            Long limit,
            Estimates estimates)
            implements Result {
        /** With the moves that are counted. */
        public Route wholeRoute() {
            return counting == null
                    ? route
                    : new Route(
                            route.graph(),
                            Stream.concat(route.moves().stream(), counting.each.stream())
                                    .toList(),
                            List.of());
        }
    }

    /** {@code counted} is null to count rows. {@code each} are the moves after the route, if they are counted for each of its rows. */
    record Counting(List<Cell> keys, Cell counted, boolean distinct, List<Bound> having, List<Move> each) {}

    record Bound(GremlinFilter.Relation relation, Expr operand) {}

    record Sort(Cell cell, boolean descending) {}

    /** A table that needs the runtime. */
    record Piped(Pipeline rows, List<Table.Column> columns) implements Result {}

    record Graph(GraphPlan graph) implements Result {}
}
