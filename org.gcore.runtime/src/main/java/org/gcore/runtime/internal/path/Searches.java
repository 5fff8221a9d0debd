package org.gcore.runtime.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.Lazy;

/** The search for each path quantifier. */
public final class Searches {
    static final CheapestWalks.Allowed ANY = (move, end, state) -> true;

    private Searches() {}

    public static Iterator<Found> run(Network network, Goal goal) {
        return switch (goal.kind()) {
            case SHORTEST -> cheapest(network, goal, ANY);
            case ALL_SHORTEST -> Lazy.until(new AllCheapestWalks(network, goal)::next);
            case DISJUNCT ->
                IteratorUtils.flatMap(
                        IteratorUtils.list(cheapest(network, goal.cheapest(goal.ends(), goal.needsEdge(), true), ANY))
                                .iterator(),
                        first -> disjunct(network, goal, first));
            case ALL -> {
                Iterator<Found> ends = cheapest(network, goal.cheapest(goal.ends(), goal.needsEdge(), false), ANY);
                yield goal.needsWalks() ? IteratorUtils.map(ends, new Product(network, goal)::projection) : ends;
            }
            case SIMPLE -> cheapest(network, goal, goal.ends() == null ? ANY : towardsEnds(network, goal));
        };
    }

    private static Iterator<Found> cheapest(Network network, Goal goal, CheapestWalks.Allowed allowed) {
        if (allowed == ANY && Meeting.serves(network, goal)) {
            return Meeting.find(network, goal).iterator();
        }
        return Lazy.until(
                allowed == ANY && Reach.serves(network, goal)
                        ? new Reach(network, goal)::next
                        : new CheapestWalks(network, goal, allowed)::next);
    }

    private static Iterator<Found> disjunct(Network network, Goal goal, Found first) {
        List<Found> walks = new ArrayList<>();
        Set<Edge> used = new HashSet<>();
        Goal again = goal.cheapest(Set.of(first.end()), goal.needsEdge(), true);
        for (Found next = first; next != null; ) {
            walks.add(next);
            used.addAll(next.edges().get());
            // The walk with no edge shares none with itself, but may be given only once.
            again = next.length() == 0 ? again.cheapest(again.ends(), true, true) : again;
            next = walks.size() == goal.count()
                    ? null
                    : new CheapestWalks(network, again, (move, end, state) -> Collections.disjoint(used, move.edges()))
                            .next();
        }
        return walks.iterator();
    }

    /** There may be exponentially many simple walks into parts of the graph that lead nowhere. */
    private static CheapestWalks.Allowed towardsEnds(Network network, Goal goal) {
        Set<Product.Point> useful = new Product(network, goal).leadingTo(goal.ends());
        return (move, end, state) -> useful.contains(new Product.Point(end, state, true))
                || useful.contains(new Product.Point(end, state, false));
    }

    /** Whether the walk spells a word of the automaton. */
    public static boolean spells(Network network, Walk walk) {
        record Progress(int edges, int state) {}
        Automaton automaton = network.automaton();
        Set<Progress> seen = new HashSet<>(List.of(new Progress(0, Automaton.START)));
        Deque<Progress> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Progress at = open.poll();
            if (at.edges == walk.length() && automaton.accepts(at.state)) {
                return true;
            }
            KnownNode place = network.placeOfCopy(walk.nodes().get(at.edges));
            network.expect(place, at.state);
            for (Automaton.Transition transition : automaton.transitions(at.state)) {
                for (Stride move : network.moves(place, transition.step())) {
                    Progress next = new Progress(at.edges + move.edges().size(), transition.target());
                    if (next.edges <= walk.length()
                            && move.edges().equals(walk.edges().subList(at.edges, next.edges))
                            && seen.add(next)) {
                        move.end(place);
                        open.add(next);
                    }
                }
            }
        }
        return false;
    }
}
