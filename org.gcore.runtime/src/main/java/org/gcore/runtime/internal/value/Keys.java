package org.gcore.runtime.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.StoredPath;

/** Hash keys: two values have equal keys exactly when they are the same value of the language. */
public final class Keys {
    private static final double LONG_RANGE = 0x1p63;

    private enum Kind {
        NODE,
        EDGE,
        STORED_PATH,
        WALK,
        SET
    }

    private record Tagged(Kind kind, Object key) {}

    private Keys() {}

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
            List<Object> keys = new ArrayList<>(members.size());
            members.forEach(member -> keys.add(of(member)));
            return value instanceof Set ? new Tagged(Kind.SET, keys) : keys;
        }
        return value;
    }
}
