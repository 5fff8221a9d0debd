package org.gcore.dsl.planner;

import java.util.List;
import org.gcore.dsl.plan.Aggregation;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Pipeline;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;

/** Plans a SELECT: as one traversal where Gremlin is exact, else with the runtime. */
public final class TablePlanner {
    private TablePlanner() {}

    public static Result plan(Table table) {
        Flow flow = new Flow(null).match(table.match());
        Result plain = flow.isOneTraversal() ? new PlainTable(table, flow).plan() : null;
        if (plain != null) {
            return plain;
        }
        rows(table, flow);
        return new Result.Piped(flow.pipeline(), table.columns());
    }

    /** The rows of a subquery, with its first column in {@code result} unless that is null. */
    public static Pipeline subquery(Table table, List<Variable> shared, Variable result) {
        Flow flow = new Flow(shared).match(table.match());
        rows(table, flow);
        if (result != null) {
            flow.add(new Operator.Bind(result, table.columns().get(0).value()));
        }
        return flow.pipeline();
    }

    private static void rows(Table table, Flow flow) {
        flow.note(table.quote());
        bind(table.early(), flow);
        if (table.group() != null) {
            List<Aggregation> aggregations = table.group().aggregations().stream()
                    .map(each -> each.withArgument(flow::prepare))
                    .toList();
            flow.add(new Operator.Group(table.group().keys(), aggregations));
        }
        bind(table.late(), flow);
        table.having().forEach(flow::filter);
        if (!table.order().isEmpty()) {
            flow.add(new Operator.Order(table.order().stream()
                    .map(key -> new Table.SortKey(flow.prepare(key.value()), key.descending()))
                    .toList()));
        }
        if (table.distinct()) {
            flow.add(new Operator.Distinct(
                    table.columns().stream().map(Table.Column::value).toList()));
        }
        if (table.offset() != null) {
            flow.add(new Operator.Skip(table.offset()));
        }
        if (table.limit() != null) {
            flow.add(new Operator.Limit(table.limit()));
        }
    }

    private static void bind(List<Operator.Bind> values, Flow flow) {
        values.forEach(value -> flow.add(new Operator.Bind(value.variable(), flow.prepare(value.value()))));
    }
}
