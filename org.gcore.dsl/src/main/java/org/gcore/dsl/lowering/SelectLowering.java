package org.gcore.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.scoping.Grouping;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/** Lowers a SELECT. Each item that takes computing gets a variable, which later items and clauses read. */
final class SelectLowering {
    private final Context context;
    private final BasicQuery query;
    private final ExprLowering expressions;
    private final Grouping grouping;
    private final Map<Item, Expr> values = new HashMap<>();
    private final List<Operator.Bind> early = new ArrayList<>();
    private final List<Operator.Bind> late = new ArrayList<>();

    SelectLowering(Context context, BasicQuery query) {
        this.context = context;
        this.query = query;
        this.expressions = new ExprLowering(context);
        this.grouping = new Grouping(query, context.names);
    }

    Table lower() {
        Matching match = BlockLowering.match(context, query);
        List<Item> items = query.getSelect().getItems();
        Operator.Group group = null;
        if (grouping.isGrouped()) {
            List<Expr> keys =
                    grouping.keys().stream().map(key -> value(key, early)).toList();
            // An aggregate may read an alias, which then has to be there before the rows are grouped.
            grouping.results().stream()
                    .flatMap(result -> Syntax.aggregates(result).stream())
                    .forEach(call -> bindAliases(call, early));
            group = new Operator.Group(keys, expressions.aggregations(grouping.results(), () -> null));
        }
        List<Table.Column> columns = items.stream()
                .map(item -> new Table.Column(Syntax.columnName(item), value(item, late), listsValues(item)))
                .toList();
        return new Table(
                match,
                early,
                group,
                late,
                query.getHaving().stream()
                        .flatMap(condition -> expressions.conditions(condition).stream())
                        .toList(),
                query.getOrderBy().stream()
                        .map(key -> new Table.SortKey(
                                sameAsItem(key.getValue()).orElseGet(() -> expressions.lower(key.getValue())),
                                key.isDescending()))
                        .toList(),
                query.getSelect().isDistinct(),
                count(query.getOffset()),
                count(query.getLimit()),
                columns,
                context.quote(query));
    }

    private Expr value(Item item, List<Operator.Bind> binds) {
        if (!values.containsKey(item)) {
            bindAliases(item.getValue(), binds);
            Expr value = sameAsItem(item.getValue()).orElseGet(() -> expressions.lower(item.getValue()));
            if (!(value instanceof Expr.Ref || value instanceof Expr.Property || value instanceof Expr.Constant)) {
                Variable variable = item.getAlias() == null
                        ? context.invent("value", Variable.Kind.VALUE, Context.graphOf(value))
                        : context.declare(item.getAlias(), Variable.Kind.VALUE, Context.graphOf(value));
                binds.add(new Operator.Bind(variable, value));
                value = new Expr.Ref(variable);
            }
            if (item.getAlias() != null) {
                context.define(context.names.symbol(item.getAlias()), value);
            }
            values.put(item, value);
        }
        return values.get(item);
    }

    private void bindAliases(EObject reader, List<Operator.Bind> binds) {
        context.names.symbolsIn(reader).stream()
                .filter(grouping::isOwnAlias)
                .forEach(alias -> value((Item) alias.declaration().eContainer(), binds));
    }

    /** What is written again, as a key is in an item or an item in ORDER BY, is computed once. */
    private Optional<Expr> sameAsItem(Expression expression) {
        return Stream.concat(query.getGroupBy().stream(), query.getSelect().getItems().stream())
                .filter(item -> values.containsKey(item) && Syntax.alike(item.getValue(), expression))
                .filter(item -> outerSymbols(item.getValue()).equals(outerSymbols(expression)))
                .map(values::get)
                .findFirst();
    }

    private List<Symbol> outerSymbols(Expression expression) {
        return context.names.symbolsIn(expression).stream()
                .filter(symbol -> !symbol.isDeclaredIn(expression))
                .toList();
    }

    private boolean listsValues(Item item) {
        return Syntax.bare(item.getValue()) instanceof PropertyAccess access
                && Syntax.bare(access.getOwner()) instanceof VariableUse use
                && context.meaning(use.getVariable()) instanceof Expr.Ref owner
                && owner.variable().kind() != Variable.Kind.VALUE
                && !context.views.key(owner.variable(), access.getKey()).isSingle();
    }

    private Table.Count count(Expression count) {
        return count == null ? null : new Table.Count(expressions.lower(count), context.place(count));
    }
}
