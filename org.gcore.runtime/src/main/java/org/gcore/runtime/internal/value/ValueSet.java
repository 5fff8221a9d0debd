package org.gcore.runtime.internal.value;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Two or more distinct values, in ascending order. No value is null, and one value stands for itself. */
public final class ValueSet extends AbstractSet<Object> {
    private final List<Object> members;

    private ValueSet(List<Object> members) {
        this.members = members;
    }

    /** Null, the one value, or a set. The values are distinct and ascending already. */
    public static Object ofSorted(List<Object> values) {
        return switch (values.size()) {
            case 0 -> null;
            case 1 -> values.get(0);
            default -> new ValueSet(values);
        };
    }

    /** The distinct values, ascending, in the language's own types. */
    public static List<Object> sorted(Collection<?> values) {
        if (values.size() == 1) {
            Object value = Types.normal(values.iterator().next());
            // An immutable list that needs no change is not copied, so that objects can share it.
            return value == null ? List.of() : value == values.iterator().next() ? List.copyOf(values) : List.of(value);
        }
        Set<Object> distinct = new TreeSet<>(Ordering::compare);
        for (Object value : values) {
            if (value != null) {
                distinct.add(Types.normal(value));
            }
        }
        return List.copyOf(distinct);
    }

    @Override
    public Iterator<Object> iterator() {
        return members.iterator();
    }

    @Override
    public int size() {
        return members.size();
    }
}
