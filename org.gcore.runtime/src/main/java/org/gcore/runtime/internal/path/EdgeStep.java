package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Fetch;

/** One edge with one of the labels, or with none of them. */
public record EdgeStep(Direction direction, List<String> labels, boolean except) implements Step {
    private static final Long UNIT = 1L;

    @Override
    public boolean costsItsLength() {
        return true;
    }

    @Override
    public List<List<Move>> moves(List<Vertex> nodes, Network network) {
        Map<Place, List<Move>> moves = new LinkedHashMap<>();
        nodes.forEach(node -> moves.put(network.place(node), new ArrayList<>()));
        Object[] ids = nodes.stream().map(Vertex::id).toArray();
        for (Direction way : direction == Direction.BOTH ? List.of(Direction.OUT, Direction.IN) : List.of(direction)) {
            Fetch.results(edges(network.graph().V(ids), way)).forEachRemaining(result -> {
                Edge edge = (Edge) result;
                Place source = network.place(edge.outVertex());
                Place target = network.place(edge.inVertex());
                boolean loopAgain = source == target && way == Direction.IN && direction == Direction.BOTH;
                if (!loopAgain) {
                    moves.get(way == Direction.OUT ? source : target)
                            .add(new Move(
                                    List.of(edge), List.of(way == Direction.OUT ? target : source), UNIT, null, null));
                }
            });
        }
        return List.copyOf(moves.values());
    }

    private GraphTraversal<Vertex, Edge> edges(GraphTraversal<Vertex, Vertex> nodes, Direction way) {
        return except
                ? nodes.toE(way).not(__.hasLabel(P.within(labels)))
                : nodes.toE(way, labels.toArray(String[]::new));
    }
}
