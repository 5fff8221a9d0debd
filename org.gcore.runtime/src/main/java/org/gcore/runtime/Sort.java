package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.value.Ordering;

/** One key of ORDER BY. */
public final class Sort {
    private final Function<Row, Object> key;
    private final int sign;

    private Sort(Function<Row, Object> key, int sign) {
        this.key = key;
        this.sign = sign;
    }

    public static Sort ascending(Function<Row, Object> key) {
        return new Sort(key, 1);
    }

    public static Sort descending(Function<Row, Object> key) {
        return new Sort(key, -1);
    }

    private record Keyed(Row row, Object[] keys) {}

    static Iterator<Row> sorted(Iterator<Row> rows, List<Sort> sorts) {
        List<Keyed> all = new ArrayList<>();
        rows.forEachRemaining(row -> all.add(
                new Keyed(row, sorts.stream().map(sort -> sort.key.apply(row)).toArray())));
        all.sort((a, b) -> {
            int order = 0;
            for (int i = 0; order == 0 && i < sorts.size(); i++) {
                order = sorts.get(i).sign * Ordering.compare(a.keys[i], b.keys[i]);
            }
            return order;
        });
        return IteratorUtils.map(all.iterator(), Keyed::row);
    }
}
