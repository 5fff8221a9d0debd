package org.gcore.dsl.plan;

import java.util.List;

/** How the result of a query is computed. */
public sealed interface Result {
    record Rows(Pipeline rows, List<Table.Column> columns) implements Result {}

    record Graph(GraphPlan graph) implements Result {}
}
