package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.Lazy;

/**
 * The distance between two nodes in memory, by breadth-first search from both until they meet. Which walk has that length is
 * worked out only if it is read.
 */
final class Meeting {
    private record Point(Vertex node, int state) {}

    private static final class Half {
        private final Set<Point> seen = new HashSet<>();
        private List<Point> frontier = new ArrayList<>();

        void reach(Point point) {
            if (seen.add(point)) {
                frontier.add(point);
            }
        }
    }

    private final Network network;
    private final Automaton automaton;
    private final Half forward = new Half();
    private final Half backward = new Half();

    private Meeting(Network network) {
        this.network = network;
        automaton = network.automaton();
    }

    static boolean serves(Network network, Goal goal) {
        return network.countsEdgesInMemory()
                && goal.kind() == Goal.Kind.SHORTEST
                && goal.count() == 1
                && !goal.needsEdge()
                && goal.ends() != null
                && goal.ends().size() == 1;
    }

    /** One result, or none. */
    static List<Found> find(Network network, Goal goal) {
        KnownNode end = goal.ends().iterator().next();
        int length = new Meeting(network).distance(goal.start().node(), end.node());
        if (length < 0) {
            return List.of();
        }
        // By then another search may be using the network.
        Supplier<Found> walk = Lazy.once(() -> {
            Network own = new Network(network.graph(), network.automaton(), network.outer());
            Goal same = new Goal(
                    goal.kind(),
                    1,
                    own.place(goal.start().node()),
                    Set.of(own.place(end.node())),
                    false,
                    true,
                    goal.backwards());
            return new CheapestWalks(own, same, Searches.ANY).next();
        });
        return List.of(new Found(
                end,
                (long) length,
                length,
                () -> walk.get().nodes().get(),
                () -> walk.get().edges().get()));
    }

    /** Negative if no walk leads there. */
    private int distance(Vertex start, Vertex end) {
        Point first = new Point(start, Automaton.START);
        forward.reach(first);
        automaton.acceptingStates().forEach(state -> backward.reach(new Point(end, state)));
        if (backward.seen.contains(first)) {
            return 0;
        }
        for (int length = 1; !forward.frontier.isEmpty() && !backward.frontier.isEmpty(); length++) {
            if (forward.frontier.size() <= backward.frontier.size()
                    ? meets(forward, backward)
                    : meets(backward, forward)) {
                return length;
            }
        }
        return -1;
    }

    /** Takes a half one edge further. No shorter walk has met, so the first meeting is a shortest one. */
    private boolean meets(Half half, Half other) {
        List<Point> leaving = half.frontier;
        half.frontier = new ArrayList<>();
        for (Point from : leaving) {
            Lazy.stopIfInterrupted();
            for (Automaton.Transition way :
                    half == forward ? automaton.transitions(from.state) : automaton.transitionsInto(from.state)) {
                Direction direction = ((EdgeStep) automaton.steps().get(way.step())).direction();
                Iterator<Vertex> ends = from.node.vertices(
                        half == forward ? direction : direction.opposite(), network.labels(way.step()));
                while (ends.hasNext()) {
                    Point next = new Point(ends.next(), way.target());
                    if (other.seen.contains(next)) {
                        return true;
                    }
                    half.reach(next);
                }
            }
        }
        return false;
    }
}
