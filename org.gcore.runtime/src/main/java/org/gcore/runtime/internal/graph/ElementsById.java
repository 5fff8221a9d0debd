package org.gcore.runtime.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gcore.runtime.internal.value.Types;

/** Elements in the order in which they were added, found by id. A LinkedHashMap's entries would be larger than the edges. */
final class ElementsById<E extends MemoryElement> {
    private final List<E> elements = new ArrayList<>();

    /** While the ids count up from this one, as those of many exports do, they tell the positions, and there is no table. */
    private long firstId;

    /** By bucket, the position of its last element; by position, that of the one before it there. From 1, so 0 is none. */
    private int[] last;

    private int[] before;
    private int[] hashes;

    List<E> all() {
        return Collections.unmodifiableList(elements);
    }

    /** Null if there is none. */
    E get(Object id) {
        Object key = Types.normal(id);
        if (last == null) {
            return key instanceof Long number && Long.compareUnsigned(number - firstId, elements.size()) < 0
                    ? elements.get((int) (number - firstId))
                    : null;
        }
        int hash = hash(key);
        for (int at = last[hash & last.length - 1]; at > 0; at = before[at - 1]) {
            if (hashes[at - 1] == hash
                    && Types.normal(elements.get(at - 1).id()).equals(key)) {
                return elements.get(at - 1);
            }
        }
        return null;
    }

    /** Its id must be new. */
    void add(E element) {
        int size = elements.size();
        Object key = Types.normal(element.id());
        elements.add(element);
        if (last == null && key instanceof Long number && (size == 0 || number - firstId == size)) {
            firstId = number - size;
            return;
        } else if (last == null) {
            hashes = new int[size];
            Arrays.setAll(hashes, i -> hash(firstId + i));
        }
        if (size == hashes.length) {
            grow(size);
        }
        hashes[size] = hash(key);
        link(size);
    }

    private void grow(int size) {
        int room = 2 * Integer.highestOneBit(Math.max(size, 2));
        last = new int[room];
        before = new int[room];
        hashes = Arrays.copyOf(hashes, room);
        for (int i = 0; i < size; i++) {
            link(i);
        }
    }

    private void link(int index) {
        int bucket = hashes[index] & last.length - 1;
        before[index] = last[bucket];
        last[bucket] = index + 1;
    }

    private static int hash(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ hash >>> Short.SIZE;
    }
}
