package org.gcore.runtime.internal.path;

import java.util.Set;

/**
 * What one search is after.
 *
 * @param count how many walks for each end
 * @param ends the only ends of interest, or null for all
 * @param needsEdge whether the walk with no edge is ruled out
 * @param needsWalks whether the walks are read, not just their ends and costs
 * @param backwards whether the start is the walks' last node
 */
public record Goal(
        Kind kind,
        int count,
        KnownNode start,
        Set<KnownNode> ends,
        boolean needsEdge,
        boolean needsWalks,
        boolean backwards) {
    public enum Kind {
        SHORTEST,
        ALL_SHORTEST,
        DISJUNCT,
        ALL,
        SIMPLE
    }

    /** One cheapest walk to each of the ends. */
    Goal cheapest(Set<KnownNode> to, boolean withEdge, boolean withWalks) {
        return new Goal(Kind.SHORTEST, 1, start, to, withEdge, withWalks, backwards);
    }
}
