package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Row;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.direct.Direct;
import org.gcore.runtime.internal.graph.Fetch;

/** The part of a graph that searches with one automaton have reached. It is fetched a frontier at a time. */
public final class Network {
    private final GraphTraversalSource graph;
    private final Automaton automaton;
    private final Row outer;
    private final boolean remote;
    /** Null unless the graph is in memory, where a node's edges are read when it is left. */
    private final Graph inMemory;

    private final Map<Vertex, KnownNode> places;

    /** By step; null unless {@link #countsEdgesInMemory()}. */
    private final String[][] labels;

    /** By step: the places that searches have reached and not yet left. */
    private final List<List<KnownNode>> frontiers = new ArrayList<>();

    /** {@code outer} holds the variables that node tests read. */
    public Network(GraphTraversalSource graph, Automaton automaton, Row outer) {
        this.graph = graph;
        this.automaton = automaton;
        this.outer = outer;
        remote = Fetch.isRemote(graph);
        inMemory = Direct.graphOf(graph.getGraph(), graph.getBytecode());
        places = inMemory == null ? new HashMap<>() : new IdentityHashMap<>();
        automaton.steps().forEach(step -> frontiers.add(new ArrayList<>()));
        labels = inMemory != null
                        && automaton.steps().stream()
                                .allMatch(step ->
                                        step instanceof EdgeStep edge && edge.costsItsLength() && !edge.except())
                ? automaton.steps().stream()
                        .map(step -> ((EdgeStep) step).labels().toArray(String[]::new))
                        .toArray(String[][]::new)
                : null;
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

    public KnownNode place(Vertex node) {
        return places.computeIfAbsent(node, KnownNode::new);
    }

    /** For a node that may be a copy of the graph's own. */
    public KnownNode placeOfCopy(Vertex node) {
        Iterator<Vertex> own = inMemory == null || places.containsKey(node)
                ? Collections.emptyIterator()
                : inMemory.vertices(node.id());
        return place(own.hasNext() ? own.next() : node);
    }

    boolean followsEdgesInMemory() {
        return inMemory != null && automaton.steps().stream().allMatch(EdgeStep.class::isInstance);
    }

    /** Whether each step leads to a node's neighbours by some labels, at a cost of 1. */
    boolean countsEdgesInMemory() {
        return labels != null;
    }

    String[] labels(int step) {
        return labels[step];
    }

    KnownNode[] neighbours(KnownNode place, int step) {
        KnownNode[][] known = place.neighbours(frontiers.size());
        if (known[step] == null) {
            List<KnownNode> ends = new ArrayList<>();
            place.node()
                    .vertices(((EdgeStep) automaton.steps().get(step)).direction(), labels[step])
                    .forEachRemaining(node -> ends.add(place(node)));
            known[step] = ends.toArray(KnownNode[]::new);
        }
        return known[step];
    }

    List<Stride> movesInto(KnownNode place, int step) {
        return ((EdgeStep) automaton.steps().get(step)).movesAt(place, true, this);
    }

    /** Notes that a search may leave the place in this state, so that the next fetch includes it. */
    public void expect(KnownNode place, int state) {
        for (Automaton.Transition transition : automaton.transitions(state)) {
            if (!isRead(transition.step()) && place.expect(transition.step())) {
                frontiers.get(transition.step()).add(place);
            }
        }
    }

    /** So that one round trip takes the searches from all starts a step further, and not just the one that runs. */
    private void expectAfter(int step, List<KnownNode> starts, List<List<Stride>> moves) {
        List<Integer> states = automaton.statesAfter(step);
        for (int i = 0; i < starts.size(); i++) {
            for (Stride move : moves.get(i)) {
                if (!move.fails()) {
                    KnownNode end = move.end(starts.get(i));
                    states.forEach(state -> expect(end, state));
                }
            }
        }
    }

    /** The place must have been expected in a state with this step. */
    List<Stride> moves(KnownNode place, int step) {
        List<List<Stride>> known = place.moves(frontiers.size());
        if (known.get(step) == null && isRead(step)) {
            known.set(step, ((EdgeStep) automaton.steps().get(step)).movesAt(place, false, this));
        } else if (known.get(step) == null) {
            List<KnownNode> frontier = frontiers.set(step, new ArrayList<>());
            Lazy.batches(frontier.iterator(), frontier.size()).forEachRemaining(batch -> {
                List<List<Stride>> moves = automaton
                        .steps()
                        .get(step)
                        .moves(batch.stream().map(KnownNode::node).toList(), this);
                for (int i = 0; i < batch.size(); i++) {
                    batch.get(i).moves(frontiers.size()).set(step, moves.get(i));
                }
                if (remote) {
                    expectAfter(step, batch, moves);
                }
            });
        }
        return known.get(step);
    }

    private boolean isRead(int step) {
        return inMemory != null && automaton.steps().get(step) instanceof EdgeStep;
    }
}
