package org.gcore.runtime.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.gcore.runtime.internal.value.Ordering;

/** The walks that a search has yet to extend, cheapest first. */
interface Agenda {
    /**
     * A walk that has reached a place in a state of the automaton.
     *
     * @param trail null unless walks are needed
     * @param rank its cost, and the least that is still to come
     */
    record Arrival(KnownNode place, int state, Number cost, int length, Trail trail, double rank) {}

    void add(Arrival arrival);

    /** Null when there is none. */
    Arrival next();

    /** Dijkstra's order: by rank and cost, then by length. {@code ties} is null if ties do not matter. */
    static Agenda byCost(Comparator<Arrival> ties) {
        Comparator<Arrival> order = (a, b) -> {
            int byCost = a.rank != b.rank ? Double.compare(a.rank, b.rank) : Ordering.compare(a.cost, b.cost);
            return byCost != 0 ? byCost : Integer.compare(a.length, b.length);
        };
        Queue<Arrival> queue = new PriorityQueue<>(ties == null ? order : order.thenComparing(ties));
        return new Agenda() {
            @Override
            public void add(Arrival arrival) {
                queue.add(arrival);
            }

            @Override
            public Arrival next() {
                return queue.poll();
            }
        };
    }

    /** Breadth first, where each move is one edge or, for a node test, none. */
    static Agenda byLength(Comparator<Arrival> ties) {
        Deque<Arrival> layer = new ArrayDeque<>();
        List<Arrival> nextLayer = new ArrayList<>();
        return new Agenda() {
            private int length;

            @Override
            public void add(Arrival arrival) {
                if (arrival.length == length) {
                    // The very walk that was just taken, so it still ranks first.
                    layer.addFirst(arrival);
                } else {
                    nextLayer.add(arrival);
                }
            }

            @Override
            public Arrival next() {
                if (layer.isEmpty()) {
                    if (ties != null) {
                        nextLayer.sort(ties);
                    }
                    layer.addAll(nextLayer);
                    nextLayer.clear();
                    length++;
                }
                return layer.poll();
            }
        };
    }
}
