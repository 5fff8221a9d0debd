package org.gcore.runtime.internal.direct;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** What fold() gives. A long one is hashed when it is first asked for a node. */
final class Folded extends ArrayList<Object> {
    private static final int SHORT = 8;

    private transient Set<Object> hashed;

    Folded() {
        super(1);
    }

    /** Within one graph, the same element is the same Java object. */
    boolean has(Object element) {
        if (size() > SHORT) {
            if (hashed == null) {
                hashed = Collections.newSetFromMap(new IdentityHashMap<>(size()));
                hashed.addAll(this);
            }
            return hashed.contains(element);
        }
        for (int i = 0; i < size(); i++) {
            if (get(i) == element) {
                return true;
            }
        }
        return false;
    }
}
