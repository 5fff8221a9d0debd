package org.gcore.runtime;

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
        Ranking<Row> ranking = ranking(sorts, 0, wanted);
        rows.forEachRemaining(row -> ranking.add(keys(sorts, 0, row), row));
        return ranking.sorted();
    }

    /** With {@code more} ascending keys after these. */
    static <T> Ranking<T> ranking(List<Sort> sorts, int more, long wanted) {
        boolean[] descending = new boolean[sorts.size() + more];
        for (int i = 0; i < sorts.size(); i++) {
            descending[i] = sorts.get(i).descending;
        }
        return new Ranking<>(descending, wanted);
    }

    /** The row's keys, with room for {@code more}. */
    static Object[] keys(List<Sort> sorts, int more, Row row) {
        Object[] keys = new Object[sorts.size() + more];
        for (int i = 0; i < sorts.size(); i++) {
            keys[i] = sorts.get(i).key.apply(row);
        }
        return keys;
    }
}
