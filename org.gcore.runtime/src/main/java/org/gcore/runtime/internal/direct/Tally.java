package org.gcore.runtime.internal.direct;

import java.util.AbstractMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** A count for each key, in the order of their coming. */
final class Tally {
    private final Map<Object, long[]> counts = new LinkedHashMap<>();
    private Object lastKey = Pipe.END;
    private long[] last;

    /** Throws an ArithmeticException on overflow. */
    void add(Object key, long rows) {
        // Depth first, equal keys often come in a run.
        if (key != lastKey) {
            lastKey = key;
            last = counts.computeIfAbsent(key, absent -> new long[1]);
        }
        last[0] = Math.addExact(last[0], rows);
    }

    Iterator<Map.Entry<Object, long[]>> entries() {
        return counts.entrySet().iterator();
    }

    /** As groupCount().unfold() gives them. */
    Iterator<Map.Entry<Object, Long>> counts() {
        return IteratorUtils.map(
                entries(),
                entry -> new AbstractMap.SimpleImmutableEntry<>(Cells.ofKey(entry.getKey()), entry.getValue()[0]));
    }
}
