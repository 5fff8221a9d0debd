package org.gcore.runtime.internal.value;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** A stable sort by several keys, which holds little more than the rows that are wanted. */
public final class Ranking<R> {
    private static final int SLACK = 64;

    private record Ranked<R>(Object[] keys, R row) {}

    private final boolean[] descending;
    private final long wanted;
    private final List<Ranked<R>> kept = new ArrayList<>();
    /** The last of the wanted rows, once there have been that many. */
    private Ranked<R> bar;

    public Ranking(boolean[] descending, long wanted) {
        this.descending = descending.clone();
        this.wanted = Math.max(1, wanted);
    }

    public void add(Object[] keys, R row) {
        Ranked<R> ranked = new Ranked<>(keys, row);
        if (bar == null || compare(ranked, bar) < 0) {
            kept.add(ranked);
            if ((kept.size() - SLACK) / 2 > wanted) {
                kept.sort(this::compare);
                kept.subList((int) wanted, kept.size()).clear();
                bar = kept.get(kept.size() - 1);
            }
        }
    }

    /** The wanted rows, and maybe some more. */
    public Iterator<R> sorted() {
        kept.sort(this::compare);
        return IteratorUtils.map(kept.iterator(), Ranked::row);
    }

    private int compare(Ranked<R> a, Ranked<R> b) {
        int order = 0;
        for (int i = 0; order == 0 && i < descending.length; i++) {
            order = descending[i] ? Ordering.compare(b.keys[i], a.keys[i]) : Ordering.compare(a.keys[i], b.keys[i]);
        }
        return order;
    }
}
