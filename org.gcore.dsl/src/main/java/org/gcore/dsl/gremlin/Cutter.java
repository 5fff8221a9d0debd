package org.gcore.dsl.gremlin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Pipeline;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Target;
import org.gcore.dsl.plan.Variable;

/** Finds the {@link Cut} of a pipeline, by writing ever shorter traversals until one has no operator without a Gremlin form. */
public final class Cutter {
    private Cutter() {}

    /** {@code columns} is null unless the rows are those of a query's table. */
    public static Cut cut(Pipeline pipeline, List<Table.Column> columns) {
        List<Operator> all = pipeline.operators();
        boolean scans = all.stream()
                .dropWhile(Operator.Note.class::isInstance)
                .limit(1)
                .anyMatch(Operator.Scan.class::isInstance);
        int end = scans && !pipeline.seeded() ? all.size() : 0;
        if (end > 0 && columns != null) {
            try {
                new TraversalWriter(new Usage(), Target.RUNTIME).table(all, columns, new HashSet<>());
                return new Cut(all, List.of(), columns, true, true, Map.of());
            } catch (NoGremlinForm refusal) {
                end = before(refusal.operator(), all, end);
            }
        }
        while (true) {
            while (end > 0 && OperatorWriter.isPassive(all.get(end - 1))) {
                end--;
            }
            try {
                return end == 0 ? new Cut(List.of(), all, columns, false, false, Map.of()) : at(end, all, columns);
            } catch (NoGremlinForm refusal) {
                end = Math.min(end - 1, before(refusal.operator(), all, end));
            }
        }
    }

    private static boolean isComplete(List<Operator> traversal, List<Operator> rest) {
        boolean open = false;
        for (Operator operator : traversal) {
            open = OperatorWriter.matches(operator) || open && !OperatorWriter.followsMatch(operator);
        }
        return !open
                || rest.stream()
                        .takeWhile(each -> !OperatorWriter.followsMatch(each))
                        .allMatch(OperatorWriter::isPassive);
    }

    private static int before(Operator refused, List<Operator> all, int end) {
        return IntStream.range(0, end)
                .filter(i -> all.get(i) == refused)
                .findFirst()
                .orElse(end);
    }

    private static Cut at(int end, List<Operator> all, List<Table.Column> columns) {
        List<Operator> prefix = all.subList(0, end);
        List<Operator> later = all.subList(end, all.size());
        TraversalWriter trial = new TraversalWriter(new Usage(), Target.RUNTIME);
        trial.rows(prefix, isComplete(prefix, later), Map.of());
        Set<Variable> available = trial.available();

        List<Operator> rest = new ArrayList<>();
        Map<Variable, Expr> keys = new LinkedHashMap<>();
        Operator.Group grouping = null;
        for (Operator operator : prefix) {
            if (operator instanceof Operator.Group group) {
                grouping = group;
                rest.clear();
            } else if (bound(operator) != null && !available.contains(bound(operator))) {
                rest.add(operator);
            }
        }
        rest.addAll(later);
        if (grouping != null) {
            grouping.keys().stream()
                    .filter(Expr.Property.class::isInstance)
                    .forEach(key -> keys.put(new Variable("key?" + (keys.size() + 1), Variable.Kind.VALUE, null), key));
            Operator.Group refused = grouping;
            rest.replaceAll(operator -> overKeys(operator, keys, available, refused));
        }
        // The traversal gives what may be a set as a list.
        Stream.concat(available.stream(), keys.keySet().stream())
                .filter(variable -> trial.mayBeSet(keys.getOrDefault(variable, new Expr.Ref(variable))))
                .forEach(variable -> rest.add(
                        0, new Operator.Bind(variable, new Expr.Call("set", List.of(new Expr.Ref(variable)), null))));
        List<Table.Column> cells = columns == null
                ? null
                : columns.stream()
                        .map(column ->
                                new Table.Column(column.name(), overKeys(column.value(), keys), column.listsValues()))
                        .toList();
        return new Cut(prefix, rest, cells, isComplete(prefix, later), false, keys);
    }

    private static Variable bound(Operator operator) {
        return operator instanceof Operator.Bind bind
                ? bind.variable()
                : operator instanceof Operator.Evaluate evaluate
                        ? evaluate.subquery().result()
                        : null;
    }

    /** After grouping, a row of the traversal has its keys, but not the nodes whose properties they are. */
    private static Operator overKeys(
            Operator operator, Map<Variable, Expr> keys, Set<Variable> available, Operator.Group group) {
        UnaryOperator<Expr> change = expr -> {
            Expr changed = overKeys(expr, keys);
            if (keys.values().stream()
                    .flatMap(key -> key.variables().stream())
                    .anyMatch(owner ->
                            !available.contains(owner) && changed.variables().contains(owner))) {
                throw new NoGremlinForm(expr, "a subquery reads a key's owner", null).in(group);
            }
            return changed;
        };
        if (operator instanceof Operator.Bind bind) {
            return new Operator.Bind(bind.variable(), change.apply(bind.value()));
        } else if (operator instanceof Operator.Filter filter) {
            return new Operator.Filter(change.apply(filter.condition()));
        } else if (operator instanceof Operator.Distinct distinct) {
            return new Operator.Distinct(distinct.values().stream().map(change).toList());
        } else if (operator instanceof Operator.Order order) {
            return new Operator.Order(order.keys().stream()
                    .map(key -> new Table.SortKey(change.apply(key.value()), key.descending()))
                    .toList());
        } else if (operator instanceof Operator.Evaluate evaluate) {
            change.apply(evaluate.subquery());
        }
        return operator;
    }

    private static Expr overKeys(Expr expr, Map<Variable, Expr> keys) {
        return keys.entrySet().stream()
                .filter(key -> key.getValue().equals(expr))
                .<Expr>map(key -> new Expr.Ref(key.getKey()))
                .findFirst()
                .orElseGet(() -> keys.isEmpty() ? expr : expr.withParts(part -> overKeys(part, keys)));
    }
}
