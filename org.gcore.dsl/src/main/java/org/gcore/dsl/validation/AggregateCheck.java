package org.gcore.dsl.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Report;
import org.gcore.dsl.model.Assignment;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.CaseBranch;
import org.gcore.dsl.model.Comprehension;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.ListSource;
import org.gcore.dsl.model.Modifier;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.SortKey;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Grouping;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Syntax;

/** Where aggregates may stand, and what may stand beside them. */
final class AggregateCheck extends Check {
    AggregateCheck(Names names, Report report) {
        super(names, report);
    }

    @Override
    void check(EObject object) {
        if (object instanceof Call call && Builtin.isAggregate(call)) {
            place(call);
        } else if (object instanceof BasicQuery query && query.getSelect() != null) {
            Grouping grouping = new Grouping(query, names);
            if (grouping.isGrouped()) {
                query.getGroupBy().forEach(key -> refuseAggregateAliases(key.getValue(), grouping));
                List<Expression> keys = grouping.keys().stream()
                        .flatMap(key -> spellings(key.getValue()))
                        .toList();
                grouping.results().forEach(result -> grouped(result, keys, query, grouping));
            }
        }
    }

    private void place(Call call) {
        for (EObject part = call; ; part = part.eContainer()) {
            EObject owner = part.eContainer();
            if (owner instanceof Call outer && Builtin.isAggregate(outer)) {
                misplaced(call, "inside another aggregate", "aggregate in a subquery first");
            } else if (owner instanceof Comprehension each
                    && part != each.getList()
                    && names.symbolsIn(call).contains(names.symbol(each.getVariable()))) {
                misplaced(
                        call,
                        "over the variable of a comprehension",
                        "an aggregate ranges over rows; size(list) counts members");
            } else if (owner instanceof Expression && !(owner instanceof PatternExpression)
                    || owner instanceof CaseBranch
                    || owner instanceof SortKey && owner.eContainer() instanceof Call) {
                continue;
            } else if (owner instanceof Block) {
                misplaced(call, "in WHERE", "test it in HAVING, or in WHEN after a CONSTRUCT item");
            } else if (owner instanceof ListSource) {
                misplaced(
                        call,
                        "in FROM",
                        "aggregate in a table first: FROM (SELECT COLLECT(...) AS found MATCH ...), x IN found");
            } else if (owner instanceof ConstructElement
                    || owner instanceof Item && owner.eContainer() instanceof BasicQuery) {
                misplaced(call, "in a grouping key", null);
            } else if (!(owner instanceof Item
                    || owner instanceof BasicQuery
                    || owner instanceof SortKey
                    || owner instanceof Assignment
                    || owner instanceof Modifier)) {
                misplaced(call, "in a pattern or PATH clause", "use a subquery: (SELECT COUNT(*) MATCH ...)");
            }
            return;
        }
    }

    private void misplaced(Call call, String where, String hint) {
        report.add(Code.MISPLACED_AGGREGATE, call, "an aggregate cannot stand " + where, hint);
    }

    /** A key that names an item's alias is that item's expression too. */
    private Stream<Expression> spellings(Expression key) {
        Symbol symbol = names.symbol(Syntax.variable(key));
        return Stream.concat(Stream.of(key), Stream.ofNullable(symbol == null ? null : symbol.aliased()));
    }

    private void refuseAggregateAliases(EObject part, Grouping grouping) {
        for (Var variable : Syntax.all(part, Var.class)) {
            Symbol symbol = names.symbol(variable);
            if (grouping.isOwnAlias(symbol) && grouping.aggregates(symbol.aliased())) {
                report.add(
                        Code.MISPLACED_AGGREGATE,
                        variable,
                        "'" + symbol.name() + "' is an aggregate, and cannot be grouped by or aggregated again",
                        null);
            }
        }
    }

    /** Reports each variable of the MATCH that the part reads other than through a key or an aggregate. */
    private void grouped(EObject part, List<Expression> keys, BasicQuery query, Grouping grouping) {
        if (part instanceof Expression && keys.stream().anyMatch(key -> Syntax.alike(key, part))) {
            return;
        }
        if (part instanceof Call call
                && Builtin.isAggregate(call)
                && EcoreUtil2.getContainerOfType(call, BasicQuery.class) == query) {
            refuseAggregateAliases(call, grouping);
        } else if (part instanceof Var variable) {
            Symbol symbol = names.symbol(variable);
            boolean varies = Stream.of(query.getFrom(), query.getMatch())
                    .anyMatch(rows -> rows != null && symbol.isDeclaredIn(rows));
            if (varies && keys.stream().noneMatch(key -> symbol.equals(names.symbol(Syntax.variable(key))))) {
                EObject use = variable.eContainer().eContainer() instanceof PropertyAccess access ? access : variable;
                report.add(
                        Code.NOT_GROUPED,
                        use,
                        "'" + Region.of(use).text() + "' may differ within a group",
                        query.getGroupBy().isEmpty()
                                ? "select it as an item of its own, GROUP BY it, or aggregate it"
                                : "add it to GROUP BY, or aggregate it");
            }
        } else {
            part.eContents().forEach(child -> grouped(child, keys, query, grouping));
        }
    }
}
