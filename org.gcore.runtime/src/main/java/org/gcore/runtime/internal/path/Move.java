package org.gcore.runtime.internal.path;

import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.gcore.runtime.QueryException;

/**
 * One way to take a step: its edges, and the place after each. {@code fault} is raised if a search takes the move;
 * {@code source} is the place of the COST in the query.
 */
public record Move(List<Edge> edges, List<Place> places, Number cost, String source, QueryException fault) {
    Place end(Place start) {
        if (fault != null) {
            throw fault;
        }
        return places.isEmpty() ? start : places.get(places.size() - 1);
    }
}
