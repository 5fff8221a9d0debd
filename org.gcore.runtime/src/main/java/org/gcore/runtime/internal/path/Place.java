package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A node that a search has met, with the moves fetched for it. There is one for each node of a {@link Network}. */
public final class Place {
    private final Vertex node;

    /** By step; null until fetched. */
    final List<List<Move>> moves;

    /** By step: whether the place is in the next fetch, or has been in one. */
    final BitSet expected = new BitSet(0);

    /** The search that the counts belong to. Keeping them here spares each search a hash table. */
    private Object search;

    private int[] counts;

    Place(Vertex node, int steps) {
        this.node = node;
        this.moves = new ArrayList<>(Collections.nCopies(steps, null));
    }

    public Vertex node() {
        return node;
    }

    /** Counters that are zero when a search first asks for them. A network has one search at a time. */
    int[] counts(Object owner, int size) {
        if (search != owner) {
            search = owner;
            counts = new int[size];
        }
        return counts;
    }
}
