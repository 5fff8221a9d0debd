package org.gcore.dsl.scoping;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.model.And;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Parenthesized;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.TableValue;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.syntax.Syntax;

/** The way out for a WHERE that names an alias of its own SELECT, which is not there yet. */
final class AliasHint {
    private AliasHint() {}

    /** Null for any other unknown variable. */
    static Hint of(Var variable) {
        Block block = EcoreUtil2.getContainerOfType(variable, Block.class);
        BasicQuery query = EcoreUtil2.getContainerOfType(block, BasicQuery.class);
        if (query == null || query.getSelect() == null || !EcoreUtil.isAncestor(block.getWhere(), variable)) {
            return null;
        }
        return Stream.concat(query.getGroupBy().stream(), query.getSelect().getItems().stream())
                .filter(item ->
                        item.getAlias() != null && item.getAlias().getName().equals(variable.getName()))
                .findFirst()
                .map(item -> Syntax.aggregates(item.getValue()).isEmpty()
                        ? inPlace(variable, item.getValue())
                        : inHaving(variable, block, query))
                .orElse(null);
    }

    private static Hint inPlace(Var variable, Expression value) {
        String text = Region.of(value).text();
        boolean closed = value instanceof PropertyAccess
                || value instanceof Call
                || value instanceof VariableUse
                || value instanceof Parenthesized
                || value instanceof TableValue;
        return new Hint(
                "WHERE comes before the alias '" + variable.getName()
                        + "': repeat its expression, or test it in HAVING",
                Fix.changeTo(Region.of(variable), closed ? text : "(" + text + ")"));
    }

    /** Moves the one of the conditions that names it. */
    private static Hint inHaving(Var variable, Block block, BasicQuery query) {
        List<Expression> all = block.getWhere() instanceof And and ? and.getOperands() : List.of(block.getWhere());
        Map<Boolean, List<String>> texts = all.stream()
                .collect(Collectors.partitioningBy(
                        each -> EcoreUtil.isAncestor(each, variable),
                        Collectors.mapping(each -> Region.of(each).text(), Collectors.toList())));
        List<? extends EObject> before = Stream.of(query.getHaving(), query.getGroupBy())
                .filter(parts -> !parts.isEmpty())
                .findFirst()
                .orElse(null);
        int end = before == null
                ? Math.max(
                        Region.of(query.getMatch()).end(),
                        Region.of(query.getSelect()).end())
                : Region.of(before.get(before.size() - 1)).end();
        Region where = Region.of(block.getWhere());
        return new Hint(
                "'" + variable.getName() + "' is an aggregate, and WHERE comes before grouping: test it in HAVING",
                new Fix(
                        "Move the condition to HAVING",
                        texts.get(false).isEmpty()
                                ? Replacement.between(
                                        Region.of(block.getPatterns()
                                                        .get(block.getPatterns().size() - 1))
                                                .end(),
                                        where.end(),
                                        "")
                                : Replacement.of(where, String.join(" AND ", texts.get(false))),
                        Replacement.insertion(
                                end,
                                (query.getHaving().isEmpty() ? " HAVING " : ", ")
                                        + texts.get(true).get(0))));
    }
}
