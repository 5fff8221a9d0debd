package org.gcore.runtime.internal.path;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.gcore.runtime.QueryException;
import org.gcore.runtime.internal.Lazy;

/**
 * A search from both ends, until they meet. What its backward half finds bounds the cost from any point to the end from
 * below, and with that the real search, which alone chooses among walks, stays near the cheapest ones.
 */
final class Estimate {
    /** Keeps the bound below the truth in spite of rounding. */
    private static final double CAUTION = 1 - 1e-9;

    private record Point(KnownNode place, int state) {}

    private record Reached(Point point, double cost) {}

    private final class Half {
        final Map<Point, Double> costs = new HashMap<>();
        final Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));

        double radius() {
            return open.isEmpty() ? Double.POSITIVE_INFINITY : open.peek().cost;
        }

        void reach(Point point, double cost) {
            Double known = costs.get(point);
            if (known == null || cost < known) {
                costs.put(point, cost);
                open.add(new Reached(point, cost));
                meeting = Math.min(
                        meeting,
                        cost
                                + (this == forward ? backward : forward)
                                        .costs.getOrDefault(point, Double.POSITIVE_INFINITY));
            }
        }
    }

    private final Network network;
    private final Half forward = new Half();
    private final Half backward = new Half();
    private final double cheapestMove;
    private double meeting = Double.POSITIVE_INFINITY;

    private Estimate(Network network) {
        this.network = network;
        cheapestMove = network.automaton().steps().stream().allMatch(Step::costsItsLength) ? 1 : 0;
    }

    /** Null unless the goal has one end and the search only follows edges in memory; also after a cost that is an error. */
    static Estimate of(Network network, Goal goal) {
        if (goal.ends() == null
                || goal.ends().size() != 1
                || goal.kind() != Goal.Kind.SHORTEST
                || !network.followsEdgesInMemory()) {
            return null;
        }
        Estimate estimate = new Estimate(network);
        try {
            estimate.meet(goal.start(), goal.ends().iterator().next());
            return estimate;
        } catch (QueryException fault) {
            return null;
        }
    }

    private void meet(KnownNode start, KnownNode end) {
        Automaton automaton = network.automaton();
        forward.reach(new Point(start, Automaton.START), 0);
        automaton.acceptingStates().forEach(state -> backward.reach(new Point(end, state), 0));
        while (forward.radius() + backward.radius() < meeting) {
            Lazy.stopIfInterrupted();
            Half half = forward.open.size() <= backward.open.size() ? forward : backward;
            // All of one cost, or neither radius would grow.
            for (double radius = half.radius(); half.radius() == radius; ) {
                leave(half.open.poll(), half);
            }
        }
    }

    private void leave(Reached from, Half half) {
        KnownNode place = from.point.place;
        if (from.cost > half.costs.get(from.point)) {
            return;
        }
        for (Automaton.Transition way : half == forward
                ? network.automaton().transitions(from.point.state)
                : network.automaton().transitionsInto(from.point.state)) {
            for (Stride move :
                    half == forward ? network.moves(place, way.step()) : network.movesInto(place, way.step())) {
                half.reach(
                        new Point(move.end(place), way.target()),
                        from.cost + move.cost().doubleValue());
            }
        }
    }

    /** Infinite if no walk leads from there to the end. */
    double toEnd(KnownNode place, int state) {
        return CAUTION
                * Math.min(
                        backward.radius() + cheapestMove,
                        backward.costs.getOrDefault(new Point(place, state), Double.POSITIVE_INFINITY));
    }
}
