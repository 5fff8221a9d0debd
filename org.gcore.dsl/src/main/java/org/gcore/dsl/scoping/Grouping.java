package org.gcore.dsl.scoping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.SortKey;
import org.gcore.dsl.syntax.Syntax;

/** How a SELECT groups its rows. */
public final class Grouping {
    private final BasicQuery query;
    private final Names names;
    private final Map<Expression, Boolean> aggregating = new HashMap<>();

    public Grouping(BasicQuery query, Names names) {
        this.query = query;
        this.names = names;
    }

    /** The items, HAVING conditions and sort keys: all that is evaluated for each group. */
    public List<Expression> results() {
        return Stream.of(
                        query.getSelect().getItems().stream().map(Item::getValue),
                        query.getHaving().stream(),
                        query.getOrderBy().stream().map(SortKey::getValue))
                .flatMap(part -> part)
                .toList();
    }

    public boolean isGrouped() {
        return !query.getGroupBy().isEmpty() || results().stream().anyMatch(this::aggregates);
    }

    /** GROUP BY, or else the items without an aggregate. */
    public List<Item> keys() {
        return query.getGroupBy().isEmpty()
                ? query.getSelect().getItems().stream()
                        .filter(item -> !aggregates(item.getValue()))
                        .toList()
                : query.getGroupBy();
    }

    /** Whether the expression has an aggregate of this query, itself or through an alias. */
    public boolean aggregates(Expression expression) {
        if (aggregating.putIfAbsent(expression, false) == null) {
            aggregating.put(
                    expression,
                    !Syntax.aggregates(expression).isEmpty()
                            || names.symbolsIn(expression).stream()
                                    .anyMatch(symbol -> isOwnAlias(symbol) && aggregates(symbol.aliased())));
        }
        return aggregating.get(expression);
    }

    public boolean isOwnAlias(Symbol symbol) {
        return symbol.aliased() != null
                && EcoreUtil2.getContainerOfType(symbol.declaration(), BasicQuery.class) == query;
    }
}
