package org.gcore.runtime.internal.path;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.graph.Requests;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.ValueSet;

/**
 * One edge with one of the labels, or with none of them.
 *
 * @param costKey the property that holds its cost, or null for 1
 * @param source the place of that COST in the query
 */
public record EdgeStep(Direction direction, List<String> labels, boolean except, String costKey, String source)
        implements Step {
    private static final Long UNIT = 1L;

    @Override
    public boolean costsItsLength() {
        return costKey == null;
    }

    @Override
    public List<List<Stride>> moves(List<Vertex> nodes, Network network) {
        Map<KnownNode, List<Stride>> moves = new LinkedHashMap<>();
        nodes.forEach(node -> moves.put(network.place(node), new ArrayList<>()));
        List<Object> ids = nodes.stream().map(Vertex::id).toList();
        for (Direction way : ways(direction)) {
            Requests.byIds(ids, some -> edges(network.graph().V(some), way)).forEachRemaining(result -> {
                Edge edge = (Edge) result;
                KnownNode from = network.place(way == Direction.OUT ? edge.outVertex() : edge.inVertex());
                add(edge, way, from, network, moves.get(from));
            });
        }
        return List.copyOf(moves.values());
    }

    /** The moves from a node that is in memory, or {@code against} the step, those into it. */
    List<Stride> movesAt(KnownNode from, boolean against, Network network) {
        List<Stride> moves = new ArrayList<>();
        for (Direction way : ways(against ? direction.opposite() : direction)) {
            for (Iterator<Edge> edges = from.node().edges(way, except ? new String[0] : labels.toArray(String[]::new));
                    edges.hasNext(); ) {
                Edge edge = edges.next();
                if (!except || !Values.hasLabel(edge, labels)) {
                    add(edge, way, from, network, moves);
                }
            }
        }
        return moves;
    }

    private static List<Direction> ways(Direction direction) {
        return direction == Direction.BOTH ? List.of(Direction.OUT, Direction.IN) : List.of(direction);
    }

    private void add(Edge edge, Direction way, KnownNode from, Network network, List<Stride> moves) {
        KnownNode to = network.place(way == Direction.OUT ? edge.inVertex() : edge.outVertex());
        boolean loopAgain = from == to && way == Direction.IN && direction == Direction.BOTH;
        if (!loopAgain) {
            moves.add(new Stride(
                    edge, to, costKey == null ? UNIT : ValueSet.ofSorted(Elements.values(edge, costKey)), source));
        }
    }

    private GraphTraversal<Vertex, Edge> edges(GraphTraversal<Vertex, Vertex> nodes, Direction way) {
        return except
                ? nodes.toE(way).not(__.hasLabel(P.within(labels)))
                : nodes.toE(way, labels.toArray(String[]::new));
    }
}
