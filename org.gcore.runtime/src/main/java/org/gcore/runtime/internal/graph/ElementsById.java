package org.gcore.runtime.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.gcore.runtime.internal.value.Types;

/** Elements in the order in which they were added, found by id. A LinkedHashMap's entries would be larger than the edges. */
final class ElementsById<E extends MemoryElement> {
    private static final int FIRST_SIZE = 8;

    private final List<E> elements = new ArrayList<>();

    /** By bucket, the position of its last element; by position, that of the one before it there. From 1, so 0 is none. */
    private int[] last = new int[FIRST_SIZE];

    private int[] before = new int[FIRST_SIZE];
    private int[] hashes = new int[FIRST_SIZE];

    List<E> all() {
        return Collections.unmodifiableList(elements);
    }

    /** Null if there is none. */
    E get(Object id) {
        Object key = Types.normal(id);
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
        if (size == last.length) {
            last = new int[2 * size];
            before = new int[2 * size];
            hashes = Arrays.copyOf(hashes, 2 * size);
            for (int i = 0; i < size; i++) {
                link(i);
            }
        }
        elements.add(element);
        hashes[size] = hash(Types.normal(element.id()));
        link(size);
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
