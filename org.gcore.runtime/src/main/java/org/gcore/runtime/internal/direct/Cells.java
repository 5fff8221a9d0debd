package org.gcore.runtime.internal.direct;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gcore.runtime.internal.value.Keys;

/** A row as a map. All rows of a step share their names; one whose value is END is left out. */
final class Cells extends AbstractMap<String, Object> {
    private final String[] names;
    private final Object[] values;

    Cells(String[] names, Object[] values) {
        this.names = names;
        this.values = values;
    }

    @Override
    public Object get(Object name) {
        Object value = find(name);
        return value == Pipe.END ? null : value;
    }

    @Override
    public boolean containsKey(Object name) {
        return find(name) != Pipe.END;
    }

    private Object find(Object name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return values[i];
            }
        }
        return Pipe.END;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super Object> action) {
        for (int i = 0; i < names.length; i++) {
            if (values[i] != Pipe.END) {
                action.accept(names[i], values[i]);
            }
        }
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        Map<String, Object> copy = new LinkedHashMap<>();
        forEach(copy::put);
        return Collections.unmodifiableMap(copy).entrySet();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cells cells && cells.names == names
                ? Arrays.equals(values, cells.values)
                : super.equals(other);
    }

    /** As every map has it. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < names.length; i++) {
            hash += values[i] == Pipe.END ? 0 : names[i].hashCode() ^ Objects.hashCode(values[i]);
        }
        return hash;
    }

    /** A key for a row of this step. A map's own hash is the same for most pairs of small ids. */
    static Object key(Object row) {
        return row instanceof Cells cells ? new Key(cells) : row;
    }

    static Object ofKey(Object key) {
        return key instanceof Key wrapped ? wrapped.cells : key;
    }

    private record Key(Cells cells) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && cells.equals(key.cells);
        }

        @Override
        public int hashCode() {
            return Keys.hash(cells.values);
        }
    }
}
