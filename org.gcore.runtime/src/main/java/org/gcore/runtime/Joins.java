package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.graph.Fetch;
import org.gcore.runtime.internal.graph.Requests;
import org.gcore.runtime.internal.value.Keys;
import org.gcore.runtime.internal.value.Types;

/** Joins of rows with traversals and with other rows. */
final class Joins {
    private Joins() {}

    static Iterator<Row> rowsOf(Traversal<?, ?> traversal) {
        return rowsOf(Fetch.results(traversal));
    }

    private static Iterator<Row> rowsOf(Iterator<Object> results) {
        return IteratorUtils.map(results, result -> {
            Row[] row = {Row.EMPTY};
            if (result instanceof Map<?, ?> bindings) {
                bindings.forEach((name, value) -> row[0] = row[0].with((String) name, Types.normal(value)));
            }
            return row[0];
        });
    }

    /** Runs the traversal once for the whole batch, and streams its results past the batch's rows. */
    static Iterator<Row> follow(
            List<Row> batch, String variable, String start, Function<Object[], Traversal<?, ?>> traversal) {
        Set<Object> ids = new LinkedHashSet<>();
        for (Row row : batch) {
            if (row.get(variable) instanceof Element element) {
                ids.add(element.id());
            }
        }
        Iterator<Row> found = rowsOf(Requests.byIds(ids, traversal));
        if (!found.hasNext()) {
            return found;
        }
        Row first = found.next();
        List<String> shared =
                first.variables().stream().filter(batch.get(0)::has).toList();
        List<String> ours = Stream.concat(Stream.of(variable), shared.stream()).toList();
        List<String> theirs = Stream.concat(Stream.of(start), shared.stream()).toList();
        Map<Object, List<Row>> byKey = batch.stream().collect(Collectors.groupingBy(row -> row.key(ours)));
        Function<Row, Iterator<Row>> partners = match -> IteratorUtils.map(
                byKey.getOrDefault(match.key(theirs), List.of()).iterator(), row -> row.merge(match));
        return IteratorUtils.flatMap(Lazy.prepend(first, found), partners);
    }

    static Iterator<Row> product(Iterator<Row> left, Iterator<Row> right) {
        Supplier<List<Row>> others = Lazy.once(() -> IteratorUtils.list(right));
        return IteratorUtils.flatMap(left, row -> IteratorUtils.map(others.get().iterator(), row::merge));
    }

    static Iterator<Row> hash(
            Iterator<Row> left, Function<Row, Object> leftKey, Iterator<Row> right, Function<Row, Object> rightKey) {
        Supplier<Table> table = Lazy.once(() -> new Table(right, rightKey));
        return IteratorUtils.flatMap(
                left,
                row -> IteratorUtils.map(table.get().partners(row, leftKey).iterator(), row::merge));
    }

    /** Rows by key. A row whose key fails pairs with every row: the condition then raises the fault in its turn. */
    private static final class Table {
        private final List<Row> all = new ArrayList<>();
        private final List<Row> failed = new ArrayList<>();
        private final Map<Object, List<Row>> byKey = new HashMap<>();

        Table(Iterator<Row> rows, Function<Row, Object> key) {
            rows.forEachRemaining(row -> {
                all.add(row);
                try {
                    keys(key.apply(row))
                            .forEach(each -> byKey.computeIfAbsent(each, absent -> new ArrayList<>())
                                    .add(row));
                } catch (QueryException fault) {
                    failed.add(row);
                }
            });
        }

        Collection<Row> partners(Row row, Function<Row, Object> key) {
            Collection<Object> keys;
            try {
                keys = keys(key.apply(row));
            } catch (QueryException fault) {
                return all;
            }
            if (keys.size() == 1 && failed.isEmpty()) {
                return byKey.getOrDefault(keys.iterator().next(), List.of());
            }
            Set<Row> partners = new LinkedHashSet<>(failed);
            keys.forEach(each -> partners.addAll(byKey.getOrDefault(each, List.of())));
            return partners;
        }

        /** The keys of the value and of its members. */
        private static Collection<Object> keys(Object value) {
            if (!(value instanceof Collection<?> members)) {
                return value == null ? List.of() : List.of(Keys.of(value));
            }
            Set<Object> keys = new LinkedHashSet<>();
            keys.add(Keys.of(value));
            members.forEach(member -> keys.add(Keys.of(member)));
            return keys;
        }
    }
}
