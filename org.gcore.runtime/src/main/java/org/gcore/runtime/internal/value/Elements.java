package org.gcore.runtime.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.MemoryElement;
import org.gcore.runtime.internal.graph.StoredPath;

/** Reads nodes, edges and paths alike, whichever graph they come from. */
public final class Elements {
    private Elements() {}

    /** Null for a path that is not stored. */
    public static Object id(Object object) {
        if (object instanceof Element element) {
            return Types.normal(element.id());
        }
        return object instanceof StoredPath path ? path.id() : null;
    }

    public static List<String> labels(Object object) {
        return isForeign(object)
                ? labelsOf(((Element) object).label())
                : attributes(object).labels();
    }

    /** A database holds several labels as one, as in {@code A::B}. They come ascending. */
    public static List<String> labelsOf(String stored) {
        return stored.contains("::")
                ? Stream.of(stored.split("::"))
                        .filter(each -> !each.isEmpty())
                        .distinct()
                        .sorted()
                        .toList()
                : List.of(stored);
    }

    /** The distinct values of a property, ascending. */
    public static List<Object> values(Object object, String key) {
        if (object instanceof MemoryElement own) {
            return own.attributes().values(key);
        } else if (!isForeign(object)) {
            return attributes(object).values(key);
        }
        Iterator<Object> values = ((Element) object).values(key);
        if (!values.hasNext()) {
            return List.of();
        }
        Object first = values.next();
        return ValueSet.sorted(
                values.hasNext() ? IteratorUtils.list(Lazy.prepend(first, values)) : Collections.singletonList(first));
    }

    /** The values of a node's or edge's property as its graph holds them. */
    public static Iterator<?> stored(Object element, String key) {
        return element instanceof MemoryElement own
                ? own.attributes().values(key).iterator()
                : ((Element) element).values(key);
    }

    public static Attributes attributes(Object object) {
        if (object instanceof Attributed attributed) {
            return attributed.attributes();
        } else if (object instanceof Element element) {
            Map<String, List<Object>> properties = new HashMap<>();
            element.properties()
                    .forEachRemaining(property -> properties
                            .computeIfAbsent(property.key(), key -> new ArrayList<>())
                            .add(property.value()));
            return Attributes.of(labelsOf(element.label()), properties);
        }
        return Attributes.NONE;
    }

    /** Whether the value can have labels and properties. */
    public static boolean isObject(Object value) {
        return value instanceof Element || value instanceof Walk;
    }

    private static boolean isForeign(Object object) {
        return object instanceof Element && !(object instanceof Attributed);
    }
}
