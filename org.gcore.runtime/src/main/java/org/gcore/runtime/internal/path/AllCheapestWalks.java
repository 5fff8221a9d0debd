package org.gcore.runtime.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.value.Ordering;

/**
 * Every cheapest walk to each end, but for those that come back to a node at no cost. Dijkstra's search first finds the moves that
 * lie on a cheapest walk to an end; only those are then followed, so no walk is listed in vain.
 */
final class AllCheapestWalks {
    private record Arc(Product.Point from, Stride move, Product.Point to) {}

    private record Reached(Product.Point point, Number cost) {}

    /** {@code free} leads back through the nodes that the walk has been at since it last paid. */
    private record Partial(Product.Point at, Trail trail, int length, Visit free) {}

    private record Visit(KnownNode place, Visit before) {}

    private final Network network;
    private final Automaton automaton;
    private final Goal goal;
    private final Map<Product.Point, Number> costs = new HashMap<>();
    private final Map<Product.Point, List<Arc>> cheapestInto = new HashMap<>();
    private final Map<Product.Point, List<Arc>> usefulFrom = new HashMap<>();
    private final Set<Product.Point> results = new LinkedHashSet<>();
    private final Deque<Partial> open = new ArrayDeque<>();

    AllCheapestWalks(Network network, Goal goal) {
        this.network = network;
        this.automaton = network.automaton();
        this.goal = goal;
        Product.Point start = new Product.Point(goal.start(), Automaton.START, !goal.needsEdge());
        search(start);
        Set<Product.Point> useful = new HashSet<>(results);
        for (Deque<Product.Point> back = new ArrayDeque<>(results); !back.isEmpty(); ) {
            for (Arc arc : cheapestInto.get(back.poll())) {
                usefulFrom
                        .computeIfAbsent(arc.from, absent -> new ArrayList<>())
                        .add(arc);
                if (useful.add(arc.from)) {
                    back.add(arc.from);
                }
            }
        }
        open.push(new Partial(start, new Trail(null, null, goal.start()), 0, new Visit(goal.start(), null)));
    }

    private void search(Product.Point start) {
        Map<KnownNode, Number> ends = new HashMap<>();
        Queue<Reached> agenda = new PriorityQueue<>(Comparator.comparing(Reached::cost, Ordering::compare));
        reach(start, 0L, agenda);
        for (Number last = 0L; !agenda.isEmpty(); ) {
            Lazy.stopIfInterrupted();
            Reached at = agenda.poll();
            if (goal.ends() != null && ends.size() == goal.ends().size() && Ordering.compare(at.cost, last) > 0) {
                return;
            } else if (Ordering.compare(at.cost, costs.get(at.point)) == 0) {
                last = at.cost;
                if (at.point.moved()
                        && automaton.accepts(at.point.state())
                        && (goal.ends() == null || goal.ends().contains(at.point.place()))
                        && Ordering.compare(ends.computeIfAbsent(at.point.place(), absent -> at.cost), at.cost) == 0) {
                    results.add(at.point);
                }
                leave(at, agenda);
            }
        }
    }

    private void leave(Reached from, Queue<Reached> agenda) {
        for (Automaton.Transition transition : automaton.transitions(from.point.state())) {
            for (Stride move : network.moves(from.point.place(), transition.step())) {
                Product.Point to = new Product.Point(
                        move.end(from.point.place()), transition.target(), from.point.moved() || move.length() > 0);
                Number cost = move.after(from.cost);
                int order = costs.containsKey(to) ? Ordering.compare(cost, costs.get(to)) : -1;
                if (order < 0) {
                    reach(to, cost, agenda);
                }
                if (order <= 0) {
                    cheapestInto.get(to).add(new Arc(from.point, move, to));
                }
            }
        }
    }

    private void reach(Product.Point point, Number cost, Queue<Reached> agenda) {
        costs.put(point, cost);
        cheapestInto.put(point, new ArrayList<>());
        network.expect(point.place(), point.state());
        agenda.add(new Reached(point, cost));
    }

    /** Null when there is no more. */
    Found next() {
        while (!open.isEmpty()) {
            Lazy.stopIfInterrupted();
            Partial walk = open.pop();
            // A regex may spell one walk in several ways.
            if (walk.trail.enter(walk.at.state())) {
                usefulFrom.getOrDefault(walk.at, List.of()).forEach(arc -> extend(walk, arc));
                if (results.contains(walk.at) && walk.trail.report()) {
                    return new Found(
                            walk.at.place(),
                            costs.get(walk.at),
                            walk.length,
                            () -> walk.trail.nodes(goal.backwards()),
                            () -> walk.trail.edges(goal.backwards()));
                }
            }
        }
        return null;
    }

    private void extend(Partial walk, Arc arc) {
        boolean isFree = Ordering.compare(costs.get(arc.from), costs.get(arc.to)) == 0;
        Visit free = isFree ? walk.free : null;
        for (KnownNode place : isFree ? arc.move.places() : List.of(arc.to.place())) {
            if (Stream.iterate(free, Objects::nonNull, Visit::before).anyMatch(visit -> visit.place == place)) {
                return;
            }
            free = new Visit(place, free);
        }
        open.push(new Partial(arc.to, walk.trail.extend(arc.move, true), walk.length + arc.move.length(), free));
    }
}
