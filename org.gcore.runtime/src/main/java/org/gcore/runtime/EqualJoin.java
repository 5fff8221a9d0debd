package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.value.Keys;

/** A hash join on equal keys. It holds the smaller side, whichever that turns out to be, and streams the other. */
final class EqualJoin {
    /** A row with its keys. A key that fails is equal to every other, and marks the pair with its fault. */
    private record Keyed(Row row, Object[] keys, boolean failed) {
        Object key() {
            return keys.length == 1 ? keys[0] : Keys.tuple(keys);
        }

        boolean mayEqual(Keyed other) {
            return IntStream.range(0, keys.length)
                    .allMatch(i -> keys[i] instanceof QueryException
                            || other.keys[i] instanceof QueryException
                            || keys[i] != null && keys[i].equals(other.keys[i]));
        }
    }

    private final List<Keyed> all = new ArrayList<>();
    private final List<Keyed> failed = new ArrayList<>();
    private final Map<Object, List<Keyed>> byKey = new HashMap<>();

    private EqualJoin() {}

    /** {@code keys} are one of the left and one of the right, in turn. */
    static Iterator<Row> of(Iterator<Row> left, Iterator<Row> right, List<Function<Row, Object>> keys) {
        List<Row> lefts = new ArrayList<>();
        List<Row> rights = new ArrayList<>();
        while (left.hasNext() && right.hasNext()) {
            lefts.add(left.next());
            rights.add(right.next());
        }
        boolean holdsLeft = !left.hasNext();
        EqualJoin held = new EqualJoin();
        (holdsLeft ? lefts : rights).forEach(row -> held.add(keyed(row, keys, holdsLeft ? 0 : 1)));
        if (held.all.isEmpty()) {
            return Collections.emptyIterator();
        }
        return IteratorUtils.flatMap(
                holdsLeft ? Lazy.concat(rights.iterator(), right) : Lazy.concat(lefts.iterator(), left), row -> {
                    Keyed streamed = keyed(row, keys, holdsLeft ? 1 : 0);
                    return IteratorUtils.map(
                            held.partners(streamed).iterator(),
                            partner -> holdsLeft ? partner.row.merge(streamed.row) : streamed.row.merge(partner.row));
                });
    }

    private static Keyed keyed(Row row, List<Function<Row, Object>> functions, int side) {
        Object[] keys = new Object[functions.size() / 2];
        QueryException fault = null;
        for (int i = 0; i < keys.length; i++) {
            try {
                keys[i] = Keys.of(functions.get(2 * i + side).apply(row));
            } catch (QueryException failure) {
                keys[i] = failure;
                fault = failure;
            }
        }
        return new Keyed(row.failing(fault), keys, fault != null);
    }

    private void add(Keyed row) {
        all.add(row);
        if (row.failed) {
            failed.add(row);
        } else if (!Arrays.asList(row.keys).contains(null)) {
            byKey.computeIfAbsent(row.key(), absent -> new ArrayList<>(1)).add(row);
        }
    }

    private List<Keyed> partners(Keyed row) {
        List<Keyed> equal = row.failed ? List.of() : byKey.getOrDefault(row.key(), List.of());
        List<Keyed> doubtful = row.failed ? all : failed;
        return doubtful.isEmpty()
                ? equal
                : Stream.concat(equal.stream(), doubtful.stream().filter(row::mayEqual))
                        .toList();
    }
}
