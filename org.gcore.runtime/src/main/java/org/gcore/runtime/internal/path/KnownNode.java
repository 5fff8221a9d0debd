package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A node that a search has met, with what is fetched for it. There is one for each node of a {@link Network}. */
public final class KnownNode {
    private final Vertex node;

    /** By step; each null until it is needed, since a search meets many more places than it leaves. */
    private List<List<Stride>> moves;

    private KnownNode[][] neighbours;
    private BitSet expected;

    /** The search that the counts belong to. Keeping them here spares each search a hash table. */
    private Object search;

    private int[] counts;

    KnownNode(Vertex node) {
        this.node = node;
    }

    public Vertex node() {
        return node;
    }

    /** By step; null until fetched. */
    List<List<Stride>> moves(int steps) {
        moves = moves == null ? new ArrayList<>(Collections.nCopies(steps, null)) : moves;
        return moves;
    }

    /** By step; null until fetched. */
    KnownNode[][] neighbours(int steps) {
        neighbours = neighbours == null ? new KnownNode[steps][] : neighbours;
        return neighbours;
    }

    /** Whether the place is new to the fetches of this step. */
    boolean expect(int step) {
        expected = expected == null ? new BitSet() : expected;
        boolean first = !expected.get(step);
        expected.set(step);
        return first;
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
