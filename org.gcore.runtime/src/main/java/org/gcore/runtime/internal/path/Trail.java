package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.value.Ordering;

/** A walk from a search's start, which shares all but its last edge with its parent. */
final class Trail {
    private final Trail parent;
    private final Edge edge;
    private final KnownNode place;
    private Map<Edge, Trail> children;
    private BitSet states;
    private boolean reported;

    Trail(Trail parent, Edge edge, KnownNode place) {
        this.parent = parent;
        this.edge = edge;
        this.place = place;
    }

    /** With {@code unique}, the same walk is always the same object, however the regex spells it. */
    Trail extend(Stride move, boolean unique) {
        Trail trail = this;
        for (int i = 0; i < move.edges().size(); i++) {
            trail = trail.child(move.edges().get(i), move.places().get(i), unique);
        }
        return trail;
    }

    private Trail child(Edge next, KnownNode to, boolean unique) {
        if (!unique) {
            return new Trail(this, next, to);
        }
        children = children == null ? new HashMap<>(2) : children;
        return children.computeIfAbsent(next, absent -> new Trail(this, next, to));
    }

    /** Whether this is the first time that the walk is in this state. */
    boolean enter(int state) {
        states = states == null ? new BitSet() : states;
        boolean first = !states.get(state);
        states.set(state);
        return first;
    }

    /** Whether this is the first time that the walk is a result. */
    boolean report() {
        boolean first = !reported;
        reported = true;
        return first;
    }

    /** Whether the nodes after the given prefix repeat none, but for a last one that closes a cycle. */
    boolean isSimpleAfter(Trail prefix) {
        for (Trail added = this; added != prefix; added = added.parent) {
            for (Trail earlier = added.parent; earlier != null; earlier = earlier.parent) {
                if (earlier.place == added.place && earlier.parent != null) {
                    return false;
                }
                // Back at the start, nothing may follow.
                if (earlier.parent == null && added.parent != earlier && added.parent.place == earlier.place) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Orders walks of one length by their edges' ids from the path's first node on, whichever way it is searched. */
    static int compare(Trail one, Trail other, boolean backwards) {
        int order = 0;
        for (Trail a = one, b = other; a != b && !(backwards && order != 0); a = a.parent, b = b.parent) {
            int here = Ordering.compare(a.edge, b.edge);
            order = here != 0 ? here : order;
        }
        return order;
    }

    List<Vertex> nodes(boolean backwards) {
        return list(trail -> trail.place.node(), backwards);
    }

    List<Edge> edges(boolean backwards) {
        return list(trail -> trail.edge, backwards);
    }

    private <T> List<T> list(Function<Trail, T> part, boolean backwards) {
        List<T> parts = Stream.iterate(this, Objects::nonNull, trail -> trail.parent)
                .map(part)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!backwards) {
            Collections.reverse(parts);
        }
        return Collections.unmodifiableList(parts);
    }
}
