package org.gcore.runtime.internal.value;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.Collectors;

/** A list that many rows may test for members, as that of a subquery is. It hashes them at the first test. */
public final class KeyedList extends AbstractList<Object> implements RandomAccess {
    private final List<Object> members;
    private Set<Object> keys;

    public KeyedList(List<Object> members) {
        this.members = members;
    }

    public boolean hasKey(Object key) {
        if (keys == null) {
            keys = members.stream().map(Keys::of).collect(Collectors.toSet());
        }
        return keys.contains(key);
    }

    @Override
    public Object get(int index) {
        return members.get(index);
    }

    @Override
    public int size() {
        return members.size();
    }
}
