package org.gcore.runtime.internal.path;

import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.gcore.runtime.Arithmetic;
import org.gcore.runtime.QueryException;
import org.gcore.runtime.internal.value.Types;

/** One way to take a step. Most are one edge, and need no list. */
public final class Stride {
    private final Edge edge;
    private final List<Edge> edges;
    private final List<KnownNode> places;
    private final KnownNode end;
    private final Number cost;
    private final String source;
    private final QueryException fault;

    private Stride(Edge edge, List<Edge> edges, List<KnownNode> places, KnownNode end, Object price, String source) {
        this.edge = edge;
        this.edges = edges;
        this.places = places;
        this.end = end;
        this.source = source;
        // Moves are fetched ahead, for nodes that the search may never leave.
        if (price instanceof Number number && number.doubleValue() >= 0) {
            cost = number;
            fault = null;
        } else {
            cost = 0L;
            fault = price instanceof QueryException failure
                    ? failure
                    : Types.wrongType("the cost of a path", "a number that is not negative", price, source);
        }
    }

    /** Some edges, and the place after each. {@code price} may be a failure; {@code source} is the place of the COST in the query. */
    public Stride(List<Edge> edges, List<KnownNode> places, Object price, String source) {
        this(null, edges, places, places.isEmpty() ? null : places.get(places.size() - 1), price, source);
    }

    Stride(Edge edge, KnownNode end, Object price, String source) {
        this(edge, null, null, end, price, source);
    }

    List<Edge> edges() {
        return edge == null ? edges : List.of(edge);
    }

    List<KnownNode> places() {
        return edge == null ? places : List.of(end);
    }

    int length() {
        return edge == null ? edges.size() : 1;
    }

    Number cost() {
        return cost;
    }

    Number after(Number before) {
        return before instanceof Long a && cost instanceof Long b && a + b >= 0
                ? (Number) (a + b)
                : (Number) Arithmetic.add(before, cost, source);
    }

    boolean fails() {
        return fault != null;
    }

    /** Raises the move's fault, since the search takes it. */
    KnownNode end(KnownNode start) {
        if (fault != null) {
            throw fault;
        }
        return end == null ? start : end;
    }
}
