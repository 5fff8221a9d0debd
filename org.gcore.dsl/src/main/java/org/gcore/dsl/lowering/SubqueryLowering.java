package org.gcore.dsl.lowering;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.Exists;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.model.When;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphPlan;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.planner.PipelineBuilder;
import org.gcore.dsl.planner.TablePlanner;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/** Lowers the expressions that hold a query: patterns as conditions, EXISTS, and tables as values. */
final class SubqueryLowering {
    private final Context context;

    SubqueryLowering(Context context) {
        this.context = context;
    }

    Expr lower(Expression expression) {
        if (expression instanceof PatternExpression pattern) {
            return pattern(pattern);
        } else if (expression instanceof TableValue value) {
            return cell(
                    value,
                    () -> new TableLowering(context).lower(value.getQuery().getBody()));
        }
        QueryBody body = Syntax.bare(((Exists) expression).getQuery().getBody());
        if (Syntax.isTable(body)) {
            Context.Captured<Table> table = context.subquery(() -> new TableLowering(context).lower(body));
            if (keepsItsRows(table.part())) {
                return matches(new Context.Captured<>(table.part().match(), table.shared()));
            }
            return new Expr.Subquery(
                    found(), table.shared(), TablePlanner.subquery(table.part(), table.shared(), null), null, null);
        } else if (body instanceof BasicQuery query && buildsNodeForEachRow(query)) {
            return matches(context.subquery(() -> BlockLowering.match(context, query)));
        }
        Context.Captured<GraphPlan> graph = context.subquery(() -> new GraphLowering(context, true).lower(body));
        return new Expr.HasNode(graph.shared(), graph.part());
    }

    private Expr pattern(PatternExpression pattern) {
        NodePattern first = pattern.getNodes().get(0);
        boolean labelsOnly =
                first.getProperties().isEmpty() && !first.getLabels().isEmpty();
        if (context.names.isTestOfVariable(pattern) && labelsOnly) {
            return Expr.and(
                    new ExprLowering(context).labelTests(context.meaning(first.getVariable()), first.getLabels()));
        }
        Symbol bound = context.names.firstBound(pattern);
        GraphRef home = bound == null ? null : Context.graphOf(context.meaning(bound));
        if (home != null
                && context.meaning(bound) instanceof Expr.Ref ref
                && ref.variable().kind() != Variable.Kind.VALUE) {
            home = context.views.graphOf(ref.variable());
        } else if (home != null && !context.views.isEmpty()) {
            throw new CannotUnfold(pattern, "a pattern that starts at a computed node");
        }
        GraphRef graph = home == null ? context.defaultGraph(pattern) : home;
        return matches(context.subquery(() -> {
            Context.Captured<BlockLowering> block =
                    context.capturing(() -> new BlockLowering(context).patterns(List.of(pattern), each -> graph));
            return new Matching(List.of(block.part().block(block.shared(), null)));
        }));
    }

    private Expr matches(Context.Captured<Matching> match) {
        return new Expr.Subquery(
                found(),
                match.shared(),
                new PipelineBuilder(match.shared()).match(match.part()).pipeline(),
                match.part(),
                null);
    }

    private Variable found() {
        return context.invent("found", Variable.Kind.VALUE, null);
    }

    /** What a table holds for IN and SUBSET OF: the members of the cells of all its rows. */
    Expr members(TableValue value) {
        return cell(value, () -> new TableLowering(context).collected(value));
    }

    private Expr cell(TableValue value, Supplier<Table> lowering) {
        Context.Captured<Table> captured = context.subquery(lowering);
        Table table = captured.part();
        Expr column = table.columns().get(0).value();
        Variable result = context.invent("cell", Variable.Kind.VALUE, Context.graphOf(column));
        boolean countsMatches = table.group() != null
                && table.group().keys().isEmpty()
                && table.having().isEmpty()
                && table.offset() == null
                && table.limit() == null
                && table.group().aggregations().stream()
                        .anyMatch(each -> each.argument() == null && column.equals(new Expr.Ref(each.result())));
        return new Expr.Subquery(
                result,
                captured.shared(),
                TablePlanner.subquery(table, captured.shared(), result),
                countsMatches ? table.match() : null,
                context.place(value));
    }

    private static boolean keepsItsRows(Table table) {
        return table.group() == null && table.having().isEmpty() && table.offset() == null && table.limit() == null;
    }

    /** Then the graph has a node exactly if the MATCH has a row, and need not be built. */
    private boolean buildsNodeForEachRow(BasicQuery query) {
        if (query.getMatch() == null) {
            return false;
        }
        List<ConstructItem> items = query.getConstruct().getItems();
        Set<Symbol> neverNull = query.getMatch().getBlocks().get(0).getPatterns().stream()
                .flatMap(pattern -> pattern.getNodes().stream())
                .map(node -> context.names.symbol(node.getVariable()))
                .collect(Collectors.toSet());
        return items.stream().allMatch(item -> item.getGraph() == null)
                && items.stream()
                        .filter(item -> item.getModifiers().stream().noneMatch(When.class::isInstance))
                        .flatMap(item -> item.getNodes().stream())
                        .anyMatch(node -> node.getVariable() == null
                                ? node.getOriginal() == null && node.getGroup().isEmpty()
                                : neverNull.contains(context.names.symbol(node.getVariable())));
    }
}
