package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Row;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.graph.Fetch;

/** The part of a graph that searches with one automaton have reached. It is fetched a frontier at a time. */
public final class Network {
    private final GraphTraversalSource graph;
    private final Automaton automaton;
    private final Row outer;
    private final boolean remote;
    private final Map<Object, Place> places = new HashMap<>();

    /** By step: the places that searches have reached and not yet left. */
    private final List<List<Place>> frontiers = new ArrayList<>();

    /** {@code outer} holds the variables that node tests read. */
    public Network(GraphTraversalSource graph, Automaton automaton, Row outer) {
        this.graph = graph;
        this.automaton = automaton;
        this.outer = outer;
        remote = Fetch.isRemote(graph);
        automaton.steps().forEach(step -> frontiers.add(new ArrayList<>()));
    }

    public Row outer() {
        return outer;
    }

    GraphTraversalSource graph() {
        return graph;
    }

    Automaton automaton() {
        return automaton;
    }

    public Place place(Vertex node) {
        return places.computeIfAbsent(node.id(), id -> new Place(node, frontiers.size()));
    }

    /** Notes that a search may leave the place in this state, so that the next fetch includes it. */
    public void expect(Place place, int state) {
        for (Automaton.Transition transition : automaton.transitions(state)) {
            if (!place.expected.get(transition.step())) {
                place.expected.set(transition.step());
                frontiers.get(transition.step()).add(place);
            }
        }
    }

    /** So that one round trip takes the searches from all starts a step further, and not just the one that runs. */
    private void expectAfter(int step, List<Place> starts, List<List<Move>> moves) {
        List<Integer> states = automaton.statesAfter(step);
        for (int i = 0; i < starts.size(); i++) {
            for (Move move : moves.get(i)) {
                if (move.fault() == null) {
                    Place end = move.end(starts.get(i));
                    states.forEach(state -> expect(end, state));
                }
            }
        }
    }

    /** The place must have been expected in a state with this step. */
    List<Move> moves(Place place, int step) {
        if (place.moves.get(step) == null) {
            List<Place> frontier = frontiers.set(step, new ArrayList<>());
            Lazy.batches(frontier.iterator(), frontier.size()).forEachRemaining(batch -> {
                List<List<Move>> moves = automaton
                        .steps()
                        .get(step)
                        .moves(batch.stream().map(Place::node).toList(), this);
                for (int i = 0; i < batch.size(); i++) {
                    batch.get(i).moves.set(step, moves.get(i));
                }
                if (remote) {
                    expectAfter(step, batch, moves);
                }
            });
        }
        return place.moves.get(step);
    }
}
