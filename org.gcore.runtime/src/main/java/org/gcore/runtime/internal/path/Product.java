package org.gcore.runtime.internal.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gcore.runtime.internal.Lazy;

/** All of the product of graph and automaton that a start reaches, kept so that it can be walked backwards. */
final class Product {
    /** {@code moved} tells whether an edge has been taken; it is always true where that does not matter. */
    record Point(KnownNode place, int state, boolean moved) {}

    private record Arc(Point from, Stride move) {}

    private final Map<Point, List<Arc>> arcsInto = new HashMap<>();
    private final Map<KnownNode, List<Point>> accepting = new HashMap<>();

    Product(Network network, Goal goal) {
        Automaton automaton = network.automaton();
        Deque<Point> open = new ArrayDeque<>(List.of(new Point(goal.start(), Automaton.START, !goal.needsEdge())));
        arcsInto.put(open.peek(), new ArrayList<>());
        network.expect(goal.start(), Automaton.START);
        while (!open.isEmpty()) {
            Lazy.stopIfInterrupted();
            Point from = open.poll();
            if (from.moved && automaton.accepts(from.state)) {
                accepting
                        .computeIfAbsent(from.place, absent -> new ArrayList<>())
                        .add(from);
            }
            for (Automaton.Transition transition : automaton.transitions(from.state)) {
                for (Stride move : network.moves(from.place, transition.step())) {
                    Point to = new Point(
                            move.end(from.place),
                            transition.target(),
                            from.moved || !move.edges().isEmpty());
                    if (arcsInto.putIfAbsent(to, new ArrayList<>()) == null) {
                        network.expect(to.place, to.state);
                        open.add(to);
                    }
                    arcsInto.get(to).add(new Arc(from, move));
                }
            }
        }
    }

    /** The points on some accepted walk to one of the ends. */
    Set<Point> leadingTo(Collection<KnownNode> ends) {
        Set<Point> points = new LinkedHashSet<>();
        // There may be many ends, of which this start reaches few.
        (ends.size() > accepting.size() ? accepting.keySet() : ends)
                .stream().filter(ends::contains).forEach(end -> points.addAll(accepting.getOrDefault(end, List.of())));
        Deque<Point> open = new ArrayDeque<>(points);
        while (!open.isEmpty()) {
            arcsInto.get(open.poll()).stream()
                    .map(Arc::from)
                    .filter(points::add)
                    .forEach(open::add);
        }
        return points;
    }

    /** Every node and edge on some accepted walk to the end, as one result. */
    Found projection(Found cheapest) {
        Supplier<Set<Point>> points = Lazy.once(() -> leadingTo(List.of(cheapest.end())));
        Supplier<Stream<Stride>> moves = () -> points.get().stream()
                .flatMap(point -> arcsInto.get(point).stream())
                .map(Arc::move);
        return new Found(
                cheapest.end(),
                cheapest.cost(),
                cheapest.length(),
                () -> Stream.concat(
                                points.get().stream().map(Point::place),
                                moves.get().flatMap(move -> move.places().stream()))
                        .distinct()
                        .map(KnownNode::node)
                        .toList(),
                () -> moves.get()
                        .flatMap(move -> move.edges().stream())
                        .distinct()
                        .toList());
    }
}
