package org.gcore.runtime.internal.value;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.StoredPath;

/** Hash keys: two values have equal keys exactly when they are the same value of the language. */
public final class Keys {
    private static final double LONG_RANGE = 0x1p63;

    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private enum Kind {
        NODE,
        EDGE,
        STORED_PATH,
        WALK,
        SET
    }

    private record Tagged(Kind kind, Object key) {}

    private record Tuple(Object[] parts, int hash) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Tuple tuple && hash == tuple.hash && Arrays.equals(parts, tuple.parts);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private Keys() {}

    /** One key of several. */
    public static Object tuple(Object... keys) {
        return new Tuple(keys, hash(keys));
    }

    /** A list's own hash, with its factor of 31, is the same for many pairs of ids. */
    public static int hash(Object... keys) {
        int hash = 0;
        for (Object key : keys) {
            hash = (hash + Objects.hashCode(key)) * GOLDEN_RATIO;
            hash ^= hash >>> Short.SIZE;
        }
        return hash;
    }

    public static Object of(Object value) {
        if (value == null || value instanceof String || value instanceof Long) {
            return value;
        } else if (value instanceof Element element) {
            return new Tagged(element instanceof Vertex ? Kind.NODE : Kind.EDGE, Types.normal(element.id()));
        } else if (value instanceof Double number) {
            boolean whole = number == Math.rint(number) && number >= -LONG_RANGE && number < LONG_RANGE;
            return whole ? (Object) number.longValue() : number;
        } else if (value instanceof StoredPath path) {
            return new Tagged(Kind.STORED_PATH, path.id());
        } else if (value instanceof Walk walk) {
            return new Tagged(Kind.WALK, List.of(of(walk.nodes()), of(walk.edges())));
        } else if (value instanceof Collection<?> members) {
            Object[] keys = members.toArray();
            for (int i = 0; i < keys.length; i++) {
                keys[i] = of(keys[i]);
            }
            return value instanceof Set ? new Tagged(Kind.SET, tuple(keys)) : tuple(keys);
        }
        return value;
    }
}
