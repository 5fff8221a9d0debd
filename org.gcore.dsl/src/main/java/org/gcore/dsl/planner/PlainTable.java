package org.gcore.dsl.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gcore.dsl.plan.Aggregation;
import org.gcore.dsl.plan.Cell;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GremlinFilter;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Result;
import org.gcore.dsl.plan.Route;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.ObjectTypes;

/**
 * Tries to plan a whole SELECT as the traversal of its MATCH. Of the aggregates only COUNT is exact in Gremlin: its
 * sum overflows silently, and its min and max fail on mixed types.
 */
final class PlainTable {
    private final Table table;
    private final PipelineBuilder builder;
    private final Pushdown pushdown;
    private final Map<Variable, Expr> named = new HashMap<>();

    /** Null until the rows are grouped; then the only things that can be read. */
    private Map<Expr, Cell> grouped;

    private boolean exact = true;

    PlainTable(Table table, PipelineBuilder builder) {
        this.table = table;
        this.builder = builder;
        this.pushdown = new Pushdown(builder);
        Stream.concat(table.early().stream(), table.late().stream())
                .forEach(bind -> named.put(bind.variable(), bind.value()));
    }

    /** Null if some part needs the runtime. */
    Result plan() {
        Result.Counting counting = table.group() == null ? null : counting(table.group());
        exact &= counting != null || table.having().isEmpty();
        List<Result.Sort> order = table.order().stream()
                .map(key -> new Result.Sort(cell(key.value()), key.descending()))
                .toList();
        List<Cell> cells = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            Cell cell = cell(column.value());
            exact &= cell.isList() == column.listsValues();
            cells.add(cell);
        }
        Long offset = count(table.offset());
        Long limit = count(table.limit());
        List<Move> moves = Membership.closeCycles(builder.route().moves(), builder.estimates());
        int ofStart = moves.size() - (counting == null ? 0 : counting.each().size());
        Route route = new Route(builder.route().graph(), moves.subList(0, ofStart), List.of());
        return exact
                ? new Result.Plain(
                        table, route, counting, order, cells, offset == null ? 0 : offset, limit, builder.estimates())
                : null;
    }

    private Result.Counting counting(Operator.Group group) {
        List<Cell> keys = group.keys().stream().map(this::cell).toList();
        Map<Expr, Cell> readable = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            readable.put(group.keys().get(i), new Cell.Key(i, keys.get(i)));
        }
        Cell counted = null;
        boolean distinct = false;
        exact &= group.aggregations().size() <= 1;
        for (Aggregation count : group.aggregations()) {
            counted = count.argument() == null ? null : cell(count.argument());
            distinct = count.distinct();
            boolean never = counted instanceof Cell.Of of && !of.nullable()
                    || counted instanceof Cell.Value value && !value.nullable();
            // group() drops a key whose values end before its dedup.
            exact &= count.function() == Builtin.COUNT
                    && (counted == null
                            || counted instanceof Cell.Of
                            || counted instanceof Cell.Values
                            || counted instanceof Cell.Value)
                    && (!distinct || keys.isEmpty() || never);
            counted = never && !distinct ? null : counted;
            readable.put(new Expr.Ref(count.result()), new Cell.Count());
        }
        grouped = readable;
        return new Result.Counting(
                keys,
                counted,
                distinct,
                table.having().stream().map(this::having).toList(),
                counted == null ? afterKeys(keys) : List.of());
    }

    /** If the keys are those of the start node, a chain of hops from it can be counted there, and needs no label. */
    private List<Move> afterKeys(List<Cell> keys) {
        List<Move> moves = Membership.closeCycles(builder.route().moves(), builder.estimates());
        Variable start = ((Move.Start) moves.get(0)).node();
        List<Move> rest =
                moves.stream().skip(1).dropWhile(Move.Check.class::isInstance).toList();
        boolean chain = rest.stream()
                .allMatch(move -> move instanceof Move.Hop
                        || move instanceof Move.Check check && check.test() instanceof GremlinFilter.OfVariable);
        // The keys are then read on nodes that no match has, too.
        ObjectTypes tested = start.graph()
                .type()
                .of(Type.NODE)
                .fitting(moves.subList(0, moves.size() - rest.size()).stream()
                        .flatMap(move ->
                                move instanceof Move.Check check && check.test() instanceof GremlinFilter.Label label
                                        ? Stream.of(label.anyOf())
                                        : Stream.empty())
                        .toList());
        boolean readable = keys.stream()
                .allMatch(key -> readsOnly(key, start)
                        && !(key instanceof Cell.Value value
                                && !tested.key(value.key()).isSingle()));
        return chain && !keys.isEmpty() && readable ? rest : List.of();
    }

    private static boolean readsOnly(Cell cell, Variable node) {
        return cell instanceof Cell.Of of && of.variable() == node
                || cell instanceof Cell.Values values && readsOnly(values.owner(), node)
                || cell instanceof Cell.Value value && readsOnly(value.owner(), node)
                || cell instanceof Cell.Id id && readsOnly(id.owner(), node);
    }

    private Result.Bound having(Expr condition) {
        if (condition instanceof Expr.Apply apply
                && Pushdown.relation(apply.op()) != null
                && cell(apply.operands().get(0)) instanceof Cell.Count
                && apply.operands().get(1) instanceof Expr.Constant bound
                && bound.value() instanceof Number) {
            return new Result.Bound(Pushdown.relation(apply.op()), bound);
        }
        exact = false;
        return null;
    }

    private Long count(Table.Count count) {
        if (count != null && count.value() instanceof Expr.Constant constant) {
            return (Long) constant.value();
        }
        // To Gremlin a negative parameter would mean no limit.
        exact &= count == null;
        return null;
    }

    private Cell cell(Expr value) {
        Cell cell;
        if (grouped != null && isSimple(value) && grouped.containsKey(value)) {
            cell = grouped.get(value);
        } else if (value instanceof Expr.Ref ref && named.containsKey(ref.variable())) {
            cell = cell(named.get(ref.variable()));
        } else if (value instanceof Expr.Constant constant) {
            cell = Pushdown.isPlain(constant.value()) ? new Cell.Literal(constant) : null;
        } else if (value instanceof Expr.Property property) {
            Cell owner = pushdown.isReadable(property) ? cell(new Expr.Ref(property.owner())) : null;
            cell = owner == null || owner instanceof Cell.Key && builder.mayBeNull(property.owner())
                    ? null
                    : Pushdown.isSingleValued(property)
                            ? new Cell.Value(owner, property.key(), !builder.alwaysHas(property))
                            : new Cell.Values(owner, property.key());
        } else if (pushdown.isElement(Pushdown.idOwner(value)) && !builder.mayBeNull(Pushdown.idOwner(value))) {
            cell = new Cell.Id(cell(new Expr.Ref(Pushdown.idOwner(value))));
        } else {
            cell = grouped == null ? ofMatch(value) : null;
        }
        exact &= cell != null;
        return cell == null ? new Cell.Count() : cell;
    }

    private Cell ofMatch(Expr value) {
        if (value instanceof Expr.Ref ref) {
            return builder.sees(ref.variable()) ? new Cell.Of(ref.variable(), builder.mayBeNull(ref.variable())) : null;
        } else if (value instanceof Expr.Subquery count && count.place() != null) {
            List<Move> moves = pushdown.moves(count);
            return moves == null ? null : new Cell.Matches(moves);
        }
        GremlinFilter test = pushdown.test(value);
        return test == null ? null : new Cell.Holds(test);
    }

    private static boolean isSimple(Expr value) {
        return value instanceof Expr.Ref || value instanceof Expr.Property || value instanceof Expr.Constant;
    }
}
