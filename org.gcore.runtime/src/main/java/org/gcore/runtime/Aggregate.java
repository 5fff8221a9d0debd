package org.gcore.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.gcore.runtime.internal.value.KeyedList;
import org.gcore.runtime.internal.value.Keys;
import org.gcore.runtime.internal.value.Ordering;
import org.gcore.runtime.internal.value.Ranking;
import org.gcore.runtime.internal.value.Types;

/** An aggregate function with its argument. Each skips nulls and takes each member of a set. */
public final class Aggregate {
    /** The state of one aggregate over one group. */
    private interface Fold {
        void add(Object value);

        Object result();
    }

    /** A value that comes in its final place. */
    private record InOrder(Object value) {}

    private final Function<Row, Object> argument;
    private final Supplier<Fold> folds;
    private final boolean distinct;

    /** Null unless it has an ORDER BY. */
    private final List<Sort> order;

    private Aggregate(Function<Row, Object> argument, Supplier<Fold> folds, boolean distinct, List<Sort> order) {
        this.order = order;
        this.argument = argument;
        this.folds = folds;
        this.distinct = distinct;
    }

    public static Aggregate count() {
        return count(row -> true);
    }

    public static Aggregate count(Function<Row, Object> argument) {
        return reducing(argument, 0L, (count, value) -> (Long) count + 1);
    }

    public static Aggregate sum(String place, Function<Row, Object> argument) {
        return reducing(argument, 0L, (sum, value) -> Arithmetic.add(sum, number("SUM", value, place), place));
    }

    public static Aggregate avg(String place, Function<Row, Object> argument) {
        return collecting(
                argument,
                Collectors.collectingAndThen(
                        Collectors.summarizingDouble(
                                value -> number("AVG", value, place).doubleValue()),
                        all -> all.getCount() == 0 ? null : all.getAverage()));
    }

    public static Aggregate min(Function<Row, Object> argument) {
        return reducing(argument, null, (min, value) -> min == null || Ordering.compare(value, min) < 0 ? value : min);
    }

    public static Aggregate max(Function<Row, Object> argument) {
        return reducing(argument, null, (max, value) -> Ordering.compare(value, max) > 0 ? value : max);
    }

    public static Aggregate collect(Function<Row, Object> argument) {
        return collecting(argument, ascending(KeyedList::new));
    }

    public static Aggregate groupConcat(String place, Function<Row, Object> argument) {
        return collecting(argument, ascending(values -> {
            StringJoiner text = new StringJoiner(",");
            values.forEach(value -> text.add((String) Functions.cast(value, "STRING", place)));
            return values.isEmpty() ? null : text.toString();
        }));
    }

    /** The same aggregate over each value once. */
    public Aggregate distinct() {
        return new Aggregate(argument, folds, true, order);
    }

    /** A COLLECT or GROUP_CONCAT in the order of these keys, and then of the values. */
    public Aggregate orderBy(List<Sort> keys) {
        return new Aggregate(argument, folds, distinct, keys);
    }

    private static Number number(String name, Object value, String place) {
        if (value instanceof Number number) {
            return number;
        }
        throw Types.wrongType(name, "numbers", value, place);
    }

    private static Collector<Object, ?, Object> ascending(Function<List<Object>, Object> finish) {
        return Collectors.collectingAndThen(Collectors.toCollection(ArrayList::new), (List<Object> values) -> {
            if (!values.isEmpty() && values.get(0) instanceof InOrder) {
                values.replaceAll(each -> ((InOrder) each).value);
            } else {
                values.sort(Ordering::compare);
            }
            return finish.apply(values);
        });
    }

    private static Aggregate reducing(Function<Row, Object> argument, Object start, BinaryOperator<Object> step) {
        return collecting(argument, Collectors.reducing(start, step));
    }

    private static <S> Aggregate collecting(Function<Row, Object> argument, Collector<Object, S, Object> collector) {
        BiConsumer<S, Object> accumulator = collector.accumulator();
        Supplier<Fold> folds = () -> new Fold() {
            private final S state = collector.supplier().get();

            @Override
            public void add(Object value) {
                accumulator.accept(state, value);
            }

            @Override
            public Object result() {
                return collector.finisher().apply(state);
            }
        };
        return new Aggregate(argument, folds, false, null);
    }

    /** Some named aggregates over one group of rows. */
    static final class Group {
        private final Map<String, Aggregate> aggregates;
        private final List<Fold> folds = new ArrayList<>();
        private final List<Set<Object>> seen = new ArrayList<>();
        private final List<Ranking<Object>> waiting = new ArrayList<>();
        private List<Object> results;

        Group(Map<String, Aggregate> aggregates) {
            this.aggregates = aggregates;
            for (Aggregate aggregate : aggregates.values()) {
                folds.add(aggregate.folds.get());
                seen.add(aggregate.distinct ? new HashSet<>() : null);
                waiting.add(aggregate.order == null ? null : Sort.ranking(aggregate.order, 1, Long.MAX_VALUE));
            }
        }

        void add(Row row) {
            int index = 0;
            for (Aggregate aggregate : aggregates.values()) {
                Object value = aggregate.argument.apply(row);
                if (aggregate.order != null) {
                    for (Object member : value instanceof List ? List.of(value) : Values.members(value)) {
                        Object[] keys = Sort.keys(aggregate.order, 1, row);
                        keys[keys.length - 1] = member;
                        waiting.get(index).add(keys, member);
                    }
                } else if (value instanceof Set<?> set) {
                    for (Object member : set) {
                        add(index, member);
                    }
                } else if (value != null) {
                    add(index, value);
                }
                index++;
            }
        }

        private void add(int index, Object value) {
            if (seen.get(index) == null || seen.get(index).add(Keys.of(value))) {
                folds.get(index).add(waiting.get(index) == null ? value : new InOrder(value));
            }
        }

        /** The row with a column for each aggregate. No row may be added after this. */
        Row bindTo(Row row) {
            if (results == null) {
                for (int i = 0; i < waiting.size(); i++) {
                    int index = i;
                    if (waiting.get(i) != null) {
                        waiting.get(i).sorted().forEachRemaining(value -> add(index, value));
                    }
                }
                results = folds.stream().map(Fold::result).toList();
            }
            Row result = row;
            int index = 0;
            for (String name : aggregates.keySet()) {
                result = result.with(name, results.get(index++));
            }
            return result;
        }
    }
}
