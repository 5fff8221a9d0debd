package org.gcore.runtime;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.Profile;
import org.gcore.runtime.internal.graph.Fetch;
import org.gcore.runtime.internal.value.Keys;
import org.gcore.runtime.internal.value.Types;

/**
 * A stream of bindings, read once. Traversals feed it, and its operations do what Gremlin cannot do exactly or fast.
 *
 * <p>A subquery runs once for a whole batch of outer rows. Grouping, DISTINCT and limits therefore work on each outer
 * row's part of the stream separately.
 */
public final class Rows {
    private final Iterator<Row> rows;

    /** The outer bindings that the rows extend; at the top, one empty binding. */
    private final List<Row> origins;

    /** How many rows cost nothing to read ahead. */
    private final int atHand;

    /** Tells the sort that feeds these rows, if one does, how many of them will be read. */
    private LongConsumer onlyFirst = count -> {};

    private Rows(Iterator<Row> rows, List<Row> origins, int atHand) {
        this.atHand = atHand;
        this.rows = rows;
        this.origins = origins;
    }

    /** One empty binding. */
    public static Rows unit() {
        return seeded(List.of(Row.EMPTY));
    }

    /** A row for each result of a traversal that ends in a map from variables to values; else an empty row. */
    public static Rows of(Traversal<?, ?> traversal) {
        int atHand = traversal.asAdmin().getTraversalSource().map(Fetch::atHand).orElse(0);
        return new Rows(
                Profile.watch(Profile.isOn() ? Lazy.iterator(() -> Joins.rowsOf(traversal)) : Joins.rowsOf(traversal)),
                List.of(Row.EMPTY),
                atHand);
    }

    static Rows seeded(List<Row> origins) {
        return new Rows(origins.iterator(), origins, origins.size());
    }

    /** Extends each row by a traversal that starts at the ids of a variable, joining on the variables they share. */
    public Rows follow(String variable, Function<Object[], Traversal<?, ?>> traversal) {
        return follow(variable, variable, traversal);
    }

    /** The same, where the traversal has its own name for its start: the same object, read in its graph. */
    public Rows follow(String variable, String start, Function<Object[], Traversal<?, ?>> traversal) {
        return inBatches(batch -> Joins.follow(batch, variable, start, traversal));
    }

    /** Pairs each row with each of the other's. */
    public Rows product(Rows other) {
        return then(Joins.product(rows, other.rows));
    }

    /** Pairs the rows whose keys are equal or share a member, by hashing. The exact condition is left to a where. */
    public Rows join(Rows other, Function<Row, Object> key, Function<Row, Object> otherKey) {
        return then(Joins.hash(rows, key, other.rows, otherKey));
    }

    /** Pairs the rows whose keys are equal. {@code keys} are one of these rows and one of the other's, in turn. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public final Rows joinEqual(Rows other, Function<Row, Object>... keys) {
        return then(Lazy.iterator(() -> EqualJoin.of(rows, other.rows, List.of(keys))));
    }

    /** Extends each row by the paths that the search finds. */
    public Rows paths(Search search) {
        return inBatches(search::extend);
    }

    /** Extends each row by the stored paths that fit. */
    public Rows paths(StoredPaths paths) {
        return then(IteratorUtils.flatMap(rows, paths::extend));
    }

    public Rows where(Predicate<Row> condition) {
        Iterator<Row> tested = IteratorUtils.map(rows, row -> {
            try {
                return condition.test(row) ? row : null;
            } catch (QueryException fault) {
                return row.failing(fault);
            }
        });
        return then(IteratorUtils.filter(tested, Objects::nonNull));
    }

    /** A value that fails is an error only where it is read, so that HAVING can guard an item. */
    public Rows bind(String variable, Function<Row, Object> value) {
        return then(IteratorUtils.map(rows, row -> {
            try {
                return row.with(variable, value.apply(row));
            } catch (QueryException failure) {
                return row.with(variable, failure);
            }
        }));
    }

    /** One row for each member of the value, and one with null if it has none. */
    public Rows bindEach(String variable, Function<Row, Object> values) {
        return then(IteratorUtils.flatMap(rows, row -> {
            Lazy.stopIfInterrupted();
            Collection<?> members = Values.members(values.apply(row));
            Collection<?> orNull = members.isEmpty() ? Collections.singleton(null) : members;
            return IteratorUtils.map(orNull.iterator(), member -> row.with(variable, member));
        }));
    }

    /** One row for each member of the value. */
    public Rows unwind(String variable, Function<Row, Object> values) {
        return then(IteratorUtils.flatMap(matches(), row -> {
            Lazy.stopIfInterrupted();
            return IteratorUtils.map(
                    Values.members(values.apply(row)).iterator(), member -> row.with(variable, member));
        }));
    }

    /** Extends each row by the rows of each of the tables, which see the shared variables. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public final Rows union(List<String> shared, UnaryOperator<Rows>... tables) {
        return inBatches(batch -> IteratorUtils.flatMap(
                List.of(tables).iterator(), table -> Subquery.extend(batch, shared, table, false)));
    }

    /** A left outer join with a block that sees the shared variables. */
    public Rows optional(List<String> shared, UnaryOperator<Rows> block) {
        return inBatches(batch -> Subquery.extend(batch, shared, block, true));
    }

    /** Binds whether the subquery, which sees the shared variables, has a row. */
    public Rows exists(String variable, List<String> shared, UnaryOperator<Rows> subquery) {
        return inBatches(new Subquery(variable, shared, subquery, Subquery::hasRow));
    }

    /** Binds the one cell of a subquery, which binds it to the same variable. */
    public Rows cell(String variable, List<String> shared, String place, UnaryOperator<Rows> subquery) {
        return inBatches(new Subquery(variable, shared, subquery, found -> Subquery.cell(found, variable, place)));
    }

    /** Whether there is a row. */
    public boolean any() {
        return Subquery.hasRow(rows);
    }

    /** The variable in the only row; null if there is no row. */
    public Object only(String variable, String place) {
        return Subquery.cell(rows, variable, place);
    }

    /** One row with the aggregates, also over no rows. */
    public Rows aggregate(Map<String, Aggregate> aggregates) {
        return then(Lazy.iterator(() -> {
            List<Aggregate.Group> groups = origins.stream()
                    .map(origin -> new Aggregate.Group(aggregates))
                    .toList();
            matches().forEachRemaining(row -> groups.get(row.origin).add(row));
            return IteratorUtils.map(
                    origins.iterator(), origin -> groups.get(origin.origin).bindTo(origin));
        }));
    }

    /** One row for each distinct key: the group's first, with the aggregates. */
    public Rows group(Function<Row, Object> key, Map<String, Aggregate> aggregates) {
        return then(Lazy.iterator(() -> {
            Map<Object, Map.Entry<Row, Aggregate.Group>> groups = new LinkedHashMap<>();
            matches()
                    .forEachRemaining(row -> groups.computeIfAbsent(
                                    keyOf(row, key), absent -> Map.entry(row, new Aggregate.Group(aggregates)))
                            .getValue()
                            .add(row));
            return IteratorUtils.map(
                    groups.values().iterator(), group -> group.getValue().bindTo(group.getKey()));
        }));
    }

    public Rows orderBy(List<Sort> keys) {
        long[] wanted = {Long.MAX_VALUE};
        Rows sorted = then(Lazy.iterator(() -> Sort.sorted(matches(), keys, wanted[0])));
        sorted.onlyFirst = count -> wanted[0] = count;
        return sorted;
    }

    /** Keeps the first row of each key. */
    public Rows distinct(Function<Row, Object> key) {
        Set<Object> seen = new HashSet<>();
        return then(IteratorUtils.filter(matches(), row -> seen.add(keyOf(row, key))));
    }

    public Rows skip(Object count, String place) {
        long skipped = rowCount("OFFSET", count, place);
        long[] seen = new long[origins.size()];
        Rows rest = then(IteratorUtils.filter(matches(), row -> seen[row.origin]++ >= skipped));
        rest.onlyFirst = more -> onlyFirst.accept(more + Math.min(skipped, Long.MAX_VALUE - more));
        return rest;
    }

    public Rows limit(Object count, String place) {
        long limit = rowCount("LIMIT", count, place);
        if (origins.size() == 1) {
            onlyFirst.accept(limit);
            return then(Lazy.limit(matches(), limit));
        }
        long[] seen = new long[origins.size()];
        return then(IteratorUtils.filter(matches(), row -> seen[row.origin]++ < limit));
    }

    /** The table: a map from column to cell for each row. */
    public Iterator<Map<String, Object>> select(List<String> columns, Function<Row, List<Object>> cells) {
        return IteratorUtils.map(matches(), row -> {
            Iterator<Object> values = cells.apply(row).iterator();
            Map<String, Object> result = new LinkedHashMap<>();
            columns.forEach(column -> result.put(column, values.next()));
            return result;
        });
    }

    /** Starts a CONSTRUCT clause over the rows. */
    public Construction construct(String place) {
        return new Construction(this, place);
    }

    /** The rows, some of which may carry a fault. */
    Iterator<Row> candidates() {
        return rows;
    }

    Iterator<Row> matches() {
        return IteratorUtils.map(rows, Row::settled);
    }

    private Rows then(Iterator<Row> next) {
        return new Rows(Profile.watch(next), origins, atHand);
    }

    private Rows inBatches(Function<List<Row>, Iterator<Row>> operation) {
        return then(IteratorUtils.flatMap(Lazy.batches(rows, atHand), operation));
    }

    private Object keyOf(Row row, Function<Row, Object> key) {
        Object value = Keys.of(key.apply(row));
        return origins.size() == 1 ? value : Keys.tuple(row.origin, value);
    }

    /** The count of a LIMIT or an OFFSET that is a parameter, for a traversal's own step. */
    public static long count(String clause, Object parameter, String place) {
        return rowCount(clause, Types.normal(parameter), place);
    }

    private static long rowCount(String clause, Object value, String place) {
        if (value instanceof Long count && count >= 0) {
            return count;
        }
        throw Types.wrongType(clause, "an integer that is not negative", value, place);
    }
}
