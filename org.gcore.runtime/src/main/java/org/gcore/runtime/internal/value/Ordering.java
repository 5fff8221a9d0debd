package org.gcore.runtime.internal.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;

/** The total order of ORDER BY, MIN, MAX and sets. Values that are equal in the language compare as 0. */
public final class Ordering {
    private static final List<Class<?>> RANKS = List.of(
            Boolean.class,
            Number.class,
            LocalDate.class,
            LocalDateTime.class,
            String.class,
            LocalTime.class,
            List.class,
            Set.class,
            Vertex.class,
            Edge.class,
            Walk.class);
    private static final int SCALAR_RANKS = RANKS.indexOf(List.class);

    private Ordering() {}

    public static int compare(Object a, Object b) {
        if (a == null || b == null) {
            return Boolean.compare(a != null, b != null);
        } else if (a instanceof Number x && b instanceof Number y) {
            return compareNumbers(x, y);
        } else if (a instanceof String x && b instanceof String y) {
            return x.compareTo(y);
        }
        int byType = Integer.compare(rank(a), rank(b));
        return byType != 0 ? byType : compareSameType(a, b);
    }

    /** Whether {@code <} has a meaning between the two. */
    public static boolean comparable(Object a, Object b) {
        int rank = rank(a);
        return rank < SCALAR_RANKS && rank == rank(b) && !isNaN(a) && !isNaN(b);
    }

    private static boolean isNaN(Object value) {
        return value instanceof Double number && number.isNaN();
    }

    private static int rank(Object value) {
        int rank = 0;
        while (rank < RANKS.size() && !RANKS.get(rank).isInstance(value)) {
            rank++;
        }
        return rank;
    }

    private static int compareSameType(Object a, Object b) {
        if (a instanceof Boolean x) {
            return x.compareTo((Boolean) b);
        } else if (a instanceof LocalDate x) {
            return x.compareTo((LocalDate) b);
        } else if (a instanceof LocalDateTime x) {
            return x.compareTo((LocalDateTime) b);
        } else if (a instanceof LocalTime x) {
            return x.compareTo((LocalTime) b);
        } else if (a instanceof Set<?> x && x.size() != ((Set<?>) b).size()) {
            return Integer.compare(x.size(), ((Set<?>) b).size());
        } else if (a instanceof Collection<?> x) {
            return compareMembers(x, (Collection<?>) b);
        } else if (a instanceof Element x) {
            return compare(x.id(), ((Element) b).id());
        } else if (a instanceof Walk x) {
            return compareWalks(x, (Walk) b);
        }
        return a.toString().compareTo(b.toString());
    }

    private static int compareWalks(Walk a, Walk b) {
        int order = compareMembers(a.nodes(), b.nodes());
        order = order != 0 ? order : compareMembers(a.edges(), b.edges());
        return order != 0 ? order : compare(Elements.id(a), Elements.id(b));
    }

    private static int compareMembers(Collection<?> a, Collection<?> b) {
        Iterator<?> left = a.iterator();
        Iterator<?> right = b.iterator();
        while (left.hasNext() && right.hasNext()) {
            int order = compare(left.next(), right.next());
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.size(), b.size());
    }

    private static int compareNumbers(Number a, Number b) {
        boolean floatA = a instanceof Double;
        boolean floatB = b instanceof Double;
        if (!floatA && !floatB) {
            return Long.compare(a.longValue(), b.longValue());
        } else if (a.doubleValue() != b.doubleValue()) {
            return Double.compare(a.doubleValue(), b.doubleValue());
        } else if (floatA == floatB) {
            return 0;
        }
        // A long beyond 2^53 may only have been rounded to the double.
        return exact(a).compareTo(exact(b));
    }

    private static BigDecimal exact(Number number) {
        return number instanceof Double value ? new BigDecimal(value) : BigDecimal.valueOf(number.longValue());
    }
}
