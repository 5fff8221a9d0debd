package org.gcore.dsl.planner;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Aggregation;
import org.gcore.dsl.plan.Estimates;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Pipeline;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Builtin;

/** Plans a SELECT as one list of operators. */
public final class TablePlanner {
    private TablePlanner() {}

    public static Result plan(Table asked) {
        Table table = Duplicates.withoutNeedless(asked);
        PipelineBuilder builder = new PipelineBuilder(null).match(table.match());

        rows(table, builder);
        return new Result.Rows(builder.pipeline(), table.columns());
    }

    /** The rows of a subquery, with its first column in {@code result} unless that is null. */
    public static Pipeline subquery(Table table, List<Variable> shared, Variable result) {
        PipelineBuilder builder = new PipelineBuilder(shared).match(table.match());
        rows(Duplicates.withoutNeedless(table), builder);
        if (result != null) {
            builder.add(new Operator.Bind(result, table.columns().get(0).value()));
        }
        return builder.pipeline();
    }

    /** The number of rows after the first operators of a pipeline, up to {@code most} if that is not null. */
    public static Result count(List<Operator> operators, Long most) {
        Variable rows = new Variable("rows?", Variable.Kind.VALUE, null);
        List<Table.Column> columns = List.of(new Table.Column("rows", new Expr.Ref(rows), false));

        List<Operator> all = new ArrayList<>(operators);
        Stream.ofNullable(most)
                .forEach(limit -> all.add(new Operator.Limit(new Table.Count(new Expr.Constant(limit), "1:1"))));
        all.add(new Operator.Group(List.of(), List.of(new Aggregation(rows, Builtin.COUNT, false, null, null))));
        return new Result.Rows(new Pipeline(false, all, new Estimates()), columns);
    }

    /** A source of FROM. The first table's operators are simply the first of the pipeline. */
    static void input(Matching.Input input, PipelineBuilder builder) {
        if (input instanceof Matching.Members members) {
            builder.note(members.quote());
            builder.add(new Operator.Unwind(members.variable(), builder.prepare(members.list())));
            builder.passOn(List.of(members.variable()));
            return;
        }
        Matching.Tables from = (Matching.Tables) input;
        List<Variable> columns =
                from.columns().stream().filter(Objects::nonNull).toList();
        if (from.tables().size() == 1
                && builder.isUntouched()
                && (builder.isEmpty() || !from.shared().isEmpty())) {
            columns(from.tables().get(0), from.columns(), builder);
        } else {
            List<Pipeline> tables = from.tables().stream()
                    .map(table -> columns(
                                    table,
                                    from.columns(),
                                    new PipelineBuilder(from.shared().isEmpty() ? null : from.shared()))
                            .pipeline())
                    .toList();
            builder.add(new Operator.Union(from.shared(), tables, columns));
        }
        builder.passOn(columns);
    }

    private static PipelineBuilder columns(Table table, List<Variable> variables, PipelineBuilder builder) {
        rows(Duplicates.withoutNeedless(table), builder.match(table.match()));
        for (int i = 0; i < variables.size(); i++) {
            Expr value = table.columns().get(i).value();
            if (variables.get(i) != null && !value.equals(new Expr.Ref(variables.get(i)))) {
                builder.add(new Operator.Bind(variables.get(i), value));
            }
        }
        return builder;
    }

    private static void rows(Table table, PipelineBuilder builder) {
        builder.note(table.quote());
        List<Operator.Bind> postponed = afterLimit(table);
        bind(table.early().stream().filter(each -> !postponed.contains(each)).toList(), builder);
        if (table.group() != null) {
            List<Aggregation> aggregations = table.group().aggregations().stream()
                    .map(each -> each.withArgument(builder::prepare))
                    .toList();
            builder.add(new Operator.Group(table.group().keys(), aggregations));
        }
        bind(table.late().stream().filter(each -> !postponed.contains(each)).toList(), builder);
        table.having().forEach(builder::filter);
        if (!table.order().isEmpty()) {
            builder.add(new Operator.Order(table.order().stream()
                    .map(key -> new Table.SortKey(builder.prepare(key.value()), key.descending()))
                    .toList()));
        }
        if (table.distinct()) {
            builder.add(new Operator.Distinct(
                    table.columns().stream().map(Table.Column::value).toList()));
        }
        if (table.offset() != null) {
            builder.add(new Operator.Skip(table.offset()));
        }
        if (table.limit() != null) {
            builder.add(new Operator.Limit(table.limit()));
        }
        bind(postponed, builder);
    }

    /** The values that do not decide which rows an ordered LIMIT keeps, and so are computed for those rows alone. */
    private static List<Operator.Bind> afterLimit(Table table) {
        if (table.limit() == null || table.order().isEmpty() || table.distinct()) {
            return List.of();
        }
        Set<Variable> deciding = new HashSet<>();
        Stream.concat(table.having().stream(), table.order().stream().map(Table.SortKey::value))
                .forEach(value -> deciding.addAll(value.variables()));
        List<Operator.Bind> values = new ArrayList<>(table.group() == null ? table.early() : List.of());
        values.addAll(table.late());
        for (int i = values.size() - 1; i >= 0; i--) {
            if (deciding.contains(values.get(i).variable())) {
                deciding.addAll(values.remove(i).value().variables());
            }
        }
        return values;
    }

    private static void bind(List<Operator.Bind> values, PipelineBuilder builder) {
        values.forEach(value -> builder.add(new Operator.Bind(value.variable(), builder.prepare(value.value()))));
    }
}
