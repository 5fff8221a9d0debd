package org.gcore.runtime.internal.path;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/**
 * The product of two automata. The leader's steps are its letters, and have their costs. Each keeps only the moves along whose
 * edges the follower gets from one of its states to another.
 */
public final class Intersection {
    private record Pair(int leader, int follower) {}

    private final Automaton leader;
    private final Automaton follower;

    /** The follower's view of the graph that {@code searched} is the leader's of. */
    private Network followed;

    private Network searched;
    private final Map<List<Object>, Set<Edge>> followedEdges = new HashMap<>();

    private Intersection(Automaton leader, Automaton follower) {
        this.leader = leader;
        this.follower = follower;
    }

    public static Automaton.Fragment of(Automaton.Fragment leader, Automaton.Fragment follower) {
        return new Intersection(new Automaton(leader), new Automaton(follower))::build;
    }

    private void build(Automaton product, int from, int to) {
        Map<Pair, Integer> states =
                new HashMap<>(Map.of(new Pair(Automaton.START, Automaton.START), product.newState()));
        Deque<Pair> open = new ArrayDeque<>(states.keySet());
        product.skip(from, states.get(open.peek()));
        while (!open.isEmpty()) {
            Pair at = open.poll();
            if (leader.accepts(at.leader) && follower.accepts(at.follower)) {
                product.skip(states.get(at), to);
            }
            transitions(at, (step, next) -> {
                if (!states.containsKey(next)) {
                    states.put(next, product.newState());
                    open.add(next);
                }
                Automaton.step(step).build(product, states.get(at), states.get(next));
            });
        }
    }

    private void transitions(Pair at, BiConsumer<Step, Pair> add) {
        for (Automaton.Transition way : follower.transitions(at.follower)) {
            if (follower.steps().get(way.step()).isTest()) {
                add.accept(follower.steps().get(way.step()), new Pair(at.leader, way.target()));
            }
        }
        for (Automaton.Transition way : leader.transitions(at.leader)) {
            Step step = leader.steps().get(way.step());
            IntStream after = step.isTest()
                    ? IntStream.of(at.follower)
                    : step instanceof EdgeStep
                            ? follower.transitions(at.follower).stream()
                                    .filter(own ->
                                            !follower.steps().get(own.step()).isTest())
                                    .mapToInt(Automaton.Transition::target)
                                    .distinct()
                            : follower.reachedStates();
            after.forEach(state -> add.accept(
                    step.isTest() ? step : new Followed(this, step, at.follower, state),
                    new Pair(way.target(), state)));
        }
    }

    private record Followed(Intersection product, Step step, int from, int to) implements Step {
        @Override
        public List<List<Stride>> moves(List<Vertex> nodes, Network network) {
            List<List<Stride>> moves = step.moves(nodes, network);
            product.expect(nodes, moves, network);
            return IntStream.range(0, nodes.size())
                    .mapToObj(i -> moves.get(i).stream()
                            .filter(move ->
                                    product.after(nodes.get(i), move, from).contains(to))
                            .toList())
                    .toList();
        }

        @Override
        public boolean costsItsLength() {
            return step.costsItsLength();
        }

        @Override
        public Stream<String> shared() {
            return Stream.concat(
                    step.shared(), product.follower.steps().stream().flatMap(Step::shared));
        }
    }

    /** So that the follower fetches its own steps for all these nodes together. */
    private void expect(List<Vertex> starts, List<List<Stride>> moves, Network network) {
        if (searched != network) {
            searched = network;
            followed = new Network(network.graph(), follower, network.outer());
            followedEdges.clear();
        }
        List<Integer> states = follower.reachedStates().boxed().toList();
        Stream<Vertex> between = moves.stream()
                .flatMap(List::stream)
                .flatMap(move -> move.places().stream().limit(Math.max(0, move.length() - 1)))
                .map(KnownNode::node);
        Stream.concat(starts.stream(), between)
                .map(followed::placeOfCopy)
                .forEach(place -> states.forEach(state -> followed.expect(place, state)));
    }

    /** The follower's states right after the move's last edge. */
    private Set<Integer> after(Vertex start, Stride move, int state) {
        Set<Integer> states = Set.of(state);
        for (int i = 0; i < move.length(); i++) {
            KnownNode place = followed.placeOfCopy(
                    i == 0 ? start : move.places().get(i - 1).node());
            Set<Integer> next = new HashSet<>();
            Set<Integer> seen = new HashSet<>(states);
            for (Deque<Integer> open = new ArrayDeque<>(states); !open.isEmpty(); ) {
                for (Automaton.Transition way : follower.transitions(open.poll())) {
                    if (!follower.steps().get(way.step()).isTest()) {
                        if (edgesOf(place, way.step()).contains(move.edges().get(i))) {
                            next.add(way.target());
                        }
                    } else if (!followed.moves(place, way.step()).isEmpty() && seen.add(way.target())) {
                        open.add(way.target());
                    }
                }
            }
            states = next;
        }
        return states;
    }

    private Set<Edge> edgesOf(KnownNode place, int step) {
        return followedEdges.computeIfAbsent(
                List.of(place, step),
                absent -> followed.moves(place, step).stream()
                        .map(own -> own.edges().get(0))
                        .collect(Collectors.toSet()));
    }
}
