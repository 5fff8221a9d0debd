package org.gcore.tests.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.IntegerLiteral;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.model.SetOperator;
import org.gcore.dsl.model.SortKey;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.Syntax;

/** SELECT. */
final class Tables {
    /** {@code ordered} if ORDER BY leaves only one order. */
    record Table(List<String> columns, List<List<Object>> rows, boolean ordered) {}

    private record Line(List<Object> cells, List<Object> sortKeys) {}

    private Tables() {}

    static Table select(BasicQuery query, List<Context> matches, Context outer) {
        List<Item> items = query.getSelect().getItems();
        Map<String, Context.Alias> aliases = outer.aliases();
        List<Context.Alias> cells = new ArrayList<>();
        for (Item item : Scalars.concat(query.getGroupBy(), items)) {
            Context.Alias value = new Context.Alias(item.getValue(), aliases);
            cells.add(value);
            aliases = item.getAlias() == null
                    ? aliases
                    : Context.with(aliases, item.getAlias().getName(), value);
        }
        Map<String, Context.Alias> all = aliases;
        Map<String, Context.Alias> early = new HashMap<>(all);
        early.values().removeIf(Tables::aggregates);
        List<Context.Alias> columns = cells.subList(query.getGroupBy().size(), cells.size());
        List<Context.Alias> keys = query.getGroupBy().isEmpty()
                ? columns.stream().filter(each -> !aggregates(each)).toList()
                : query.getGroupBy().stream()
                        .map(key -> new Context.Alias(key.getValue(), early))
                        .toList();
        List<Expression> sortKeys =
                query.getOrderBy().stream().map(SortKey::getValue).toList();
        boolean grouped = !query.getGroupBy().isEmpty()
                || keys.size() < columns.size()
                || Scalars.concat(query.getHaving(), sortKeys).stream()
                        .anyMatch(each -> !Syntax.aggregates(each).isEmpty());
        List<Line> lines = new ArrayList<>();
        for (Context row : grouped ? groups(matches, keys, outer) : matches) {
            Line line = new Line(values(columns, row), Expressions.values(sortKeys, row.withAliases(all)));
            if (Expressions.values(query.getHaving(), row.withAliases(all)).stream()
                    .allMatch(Boolean.TRUE::equals)) {
                lines.add(line);
            }
        }
        return finish(query, lines, items.stream().map(Syntax::columnName).toList());
    }

    static Table combine(SetOperation operation, Table left, Table right) {
        Set<Object> others = right.rows.stream().map(Scalars::key).collect(Collectors.toSet());
        Set<Object> seen = new HashSet<>();
        Stream<List<Object>> rows = operation.getOperator() == SetOperator.UNION
                ? Stream.concat(left.rows.stream(), right.rows.stream())
                : left.rows.stream()
                        .filter(row -> others.contains(Scalars.key(row))
                                == (operation.getOperator() == SetOperator.INTERSECT));
        return new Table(
                left.columns,
                rows.filter(row -> operation.isAll() || seen.add(Scalars.key(row)))
                        .toList(),
                false);
    }

    private static List<Object> values(List<Context.Alias> items, Context row) {
        return items.stream()
                .map(item -> Expressions.value(item.value(), row.withAliases(item.earlier())))
                .toList();
    }

    private static boolean aggregates(Context.Alias item) {
        return !Syntax.aggregates(item.value()).isEmpty()
                || Syntax.all(item.value(), Var.class).stream()
                        .map(use -> item.earlier().get(use.getName()))
                        .anyMatch(alias -> alias != null && aggregates(alias));
    }

    private static List<Context> groups(List<Context> rows, List<Context.Alias> keys, Context outer) {
        if (keys.isEmpty()) {
            return List.of((rows.isEmpty() ? outer : rows.get(0)).over(rows));
        }
        return rows.stream().collect(Collectors.groupingBy(row -> Scalars.key(values(keys, row)))).values().stream()
                .map(group -> group.get(0).over(group))
                .toList();
    }

    private static Table finish(BasicQuery query, List<Line> unsorted, List<String> columns) {
        Comparator<Line> order = (a, b) -> IntStream.range(0, a.sortKeys.size())
                .map(i -> Scalars.order(a.sortKeys.get(i), b.sortKeys.get(i))
                        * (query.getOrderBy().get(i).isDescending() ? -1 : 1))
                .filter(each -> each != 0)
                .findFirst()
                .orElse(0);
        Set<Object> seen = new HashSet<>();
        List<Line> lines = unsorted.stream()
                .sorted(order)
                .filter(line ->
                        seen.add(Scalars.key(line.cells)) || !query.getSelect().isDistinct())
                .toList();
        int from = Math.min(lines.size(), query.getOffset() == null ? 0 : count(query.getOffset()));
        int to = query.getLimit() == null ? lines.size() : Math.min(lines.size(), from + count(query.getLimit()));
        boolean ordered = true;
        int start = 0;
        for (int end = 1; end <= lines.size(); end++) {
            if (end == lines.size() || order.compare(lines.get(start), lines.get(end)) != 0) {
                boolean tie = lines.subList(start, end).stream()
                                .map(line -> Scalars.key(line.cells))
                                .distinct()
                                .count()
                        > 1;
                if (tie && (start < from && from < end || start < to && to < end)) {
                    throw new Undefined("which of tied rows are cut off");
                }
                ordered &= !tie;
                start = end;
            }
        }
        return new Table(
                columns, lines.subList(from, to).stream().map(Line::cells).toList(), ordered);
    }

    private static int count(Expression literal) {
        return Integer.parseInt(((IntegerLiteral) literal).getDigits());
    }
}
