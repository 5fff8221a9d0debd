package org.gcore.dsl.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.From;
import org.gcore.dsl.model.ListSource;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.RowSource;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SetOperator;
import org.gcore.dsl.model.TableSource;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.plan.Aggregation;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Expr.Op;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;

/** Lowers tables that are made of tables: the sources of FROM, and the set operators. */
final class TableLowering {
    private final Context context;

    TableLowering(Context context) {
        this.context = context;
    }

    Table lower(QueryBody written) {
        if (!(Syntax.bare(written) instanceof SetOperation operation)) {
            return new SelectLowering(context, (BasicQuery) Syntax.bare(written)).lower();
        }
        // A chain of unions is one, as far as the last one drops the repeats that an earlier one would.
        Deque<QueryBody> operands = new ArrayDeque<>(List.of(operation.getRight()));
        QueryBody left = operation.getLeft();
        while (operation.getOperator() == SetOperator.UNION
                && left instanceof SetOperation before
                && before.getOperator() == SetOperator.UNION
                && (before.isAll() || !operation.isAll())) {
            operands.push(before.getRight());
            left = before.getLeft();
        }
        operands.push(left);
        Context.Captured<List<Table>> tables =
                context.capturing(() -> operands.stream().map(this::lower).toList());
        List<Variable> variables = new ArrayList<>();
        List<Table.Column> columns = new ArrayList<>();
        for (Table.Column first : tables.part().get(0).columns()) {
            GraphRef graph = tables.part().stream()
                    .map(table ->
                            Context.graphOf(table.columns().get(columns.size()).value()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            variables.add(
                    context.invent(first.name().matches("\\w+") ? first.name() : "column", Variable.Kind.VALUE, graph));
            columns.add(new Table.Column(first.name(), new Expr.Ref(variables.get(columns.size())), false));
        }
        return operation.getOperator() == SetOperator.UNION
                ? over(
                        List.of(new Matching.Tables(tables.part(), variables, tables.shared())),
                        null,
                        List.of(),
                        !operation.isAll(),
                        columns)
                : compared(operation.getOperator(), tables, variables, columns);
    }

    /** The rows of both are marked with their side and grouped, so each of the two is read once. */
    private Table compared(
            SetOperator operator,
            Context.Captured<List<Table>> tables,
            List<Variable> variables,
            List<Table.Column> columns) {
        Variable side = context.invent("side", Variable.Kind.VALUE, null);
        List<Table> marked = IntStream.range(0, 2)
                .mapToObj(i -> tables.part().get(i).with(new Table.Column("", new Expr.Constant((long) i), false)))
                .toList();
        List<Aggregation> sides = Stream.of(Builtin.MIN, Builtin.MAX)
                .map(function -> new Aggregation(
                        context.invent(function.name().toLowerCase(Locale.ROOT), Variable.Kind.VALUE, null),
                        function,
                        false,
                        new Expr.Ref(side),
                        null))
                .toList();
        List<Expr> wanted = List.of(
                Expr.of(Op.EQUAL, new Expr.Ref(sides.get(0).result()), new Expr.Constant(0L)),
                Expr.of(
                        Op.EQUAL,
                        new Expr.Ref(sides.get(1).result()),
                        new Expr.Constant(operator == SetOperator.MINUS ? 0L : 1L)));
        return over(
                List.of(new Matching.Tables(
                        marked,
                        Stream.concat(variables.stream(), Stream.of(side)).toList(),
                        tables.shared())),
                new Operator.Group(columns.stream().map(Table.Column::value).toList(), sides),
                wanted,
                false,
                columns);
    }

    /** One row, with the list of the members of the table's cells. */
    Table collected(TableValue value) {
        Context.Captured<Table> table =
                context.capturing(() -> lower(value.getQuery().getBody()));
        if (table.part().group() != null && table.part().group().keys().isEmpty()) {
            return table.part();
        }
        GraphRef graph = Context.graphOf(table.part().columns().get(0).value());
        Variable member = context.invent("member", Variable.Kind.VALUE, graph);
        Aggregation all = new Aggregation(
                context.invent("members", Variable.Kind.VALUE, graph),
                Builtin.COLLECT,
                false,
                new Expr.Ref(member),
                context.place(value));
        return over(
                members(table, member, null),
                new Operator.Group(List.of(), List.of(all)),
                List.of(),
                false,
                List.of(new Table.Column("", new Expr.Ref(all.result()), false)));
    }

    private static Table over(
            List<Matching.Input> inputs,
            Operator.Group group,
            List<Expr> having,
            boolean distinct,
            List<Table.Column> columns) {
        return new Table(
                new Matching(inputs, List.of()),
                List.of(),
                group,
                List.of(),
                having,
                List.of(),
                distinct,
                null,
                null,
                columns,
                null);
    }

    private List<Matching.Input> members(Context.Captured<Table> table, Variable member, String quote) {
        Variable cell = variable(table.part().columns().get(0).value(), "cell");
        return List.of(
                new Matching.Tables(List.of(table.part()), List.of(cell), table.shared()),
                new Matching.Members(member, new Expr.Ref(cell), quote));
    }

    /** None for null. */
    List<Matching.Input> inputs(From from) {
        List<Matching.Input> inputs = new ArrayList<>();
        for (RowSource source : from == null ? List.<RowSource>of() : from.getSources()) {
            if (source instanceof TableSource table) {
                inputs.add(table(table));
            } else {
                inputs.addAll(list((ListSource) source));
            }
        }
        return inputs;
    }

    private List<Matching.Input> list(ListSource source) {
        String quote = context.quote("FROM ", List.of(source));
        if (Syntax.bare(source.getList()) instanceof TableValue value) {
            Context.Captured<Table> table =
                    context.subquery(() -> lower(value.getQuery().getBody()));
            return members(
                    table,
                    context.declare(
                            source.getVariable(),
                            Variable.Kind.VALUE,
                            Context.graphOf(table.part().columns().get(0).value())),
                    quote);
        }
        Expr list = new ExprLowering(context).lower(source.getList());
        return List.of(new Matching.Members(
                context.declare(source.getVariable(), Variable.Kind.VALUE, Context.graphOf(list)), list, quote));
    }

    private Matching.Input table(TableSource source) {
        Context.Captured<Table> table = context.capturing(() -> lower(source.getTable()));
        List<Variable> columns = new ArrayList<>();
        for (Symbol symbol : context.names.columns(source)) {
            Expr value = table.part().columns().get(columns.size()).value();
            // A variable of an enclosing query is what it was.
            Variable variable = symbol == null || !symbol.isDeclaredIn(source) ? null : variable(value, symbol.name());
            if (variable != null
                    && (columns.contains(variable) || table.shared().contains(variable))) {
                // CONSTRUCT could edit the two apart.
                variable = context.invent(symbol.name(), Variable.Kind.VALUE, variable.graph());
            }
            if (variable != null) {
                context.define(symbol, new Expr.Ref(variable));
            }
            columns.add(variable);
        }
        return new Matching.Tables(List.of(table.part()), columns, table.shared());
    }

    private Variable variable(Expr value, String name) {
        return value instanceof Expr.Ref ref
                ? ref.variable()
                : context.invent(name, Variable.Kind.VALUE, Context.graphOf(value));
    }
}
