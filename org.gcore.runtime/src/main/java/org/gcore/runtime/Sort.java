package org.gcore.runtime;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.gcore.runtime.internal.value.Ranking;

/** One key of ORDER BY. */
public final class Sort {
    private final Function<Row, Object> key;
    private final boolean descending;

    private Sort(Function<Row, Object> key, boolean descending) {
        this.key = key;
        this.descending = descending;
    }

    public static Sort ascending(Function<Row, Object> key) {
        return new Sort(key, false);
    }

    public static Sort descending(Function<Row, Object> key) {
        return new Sort(key, true);
    }

    /** At least the {@code wanted} first rows. */
    static Iterator<Row> sorted(Iterator<Row> rows, List<Sort> sorts, long wanted) {
        boolean[] descending = new boolean[sorts.size()];
        for (int i = 0; i < descending.length; i++) {
            descending[i] = sorts.get(i).descending;
        }
        Ranking<Row> ranking = new Ranking<>(descending, wanted);
        rows.forEachRemaining(row -> {
            Object[] keys = new Object[descending.length];
            Arrays.setAll(keys, i -> sorts.get(i).key.apply(row));
            ranking.add(keys, row);
        });
        return ranking.sorted();
    }
}
