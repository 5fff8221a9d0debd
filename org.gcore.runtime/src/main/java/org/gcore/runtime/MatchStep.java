package org.gcore.runtime;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.path.Automaton;
import org.gcore.runtime.internal.path.KnownNode;
import org.gcore.runtime.internal.path.Network;
import org.gcore.runtime.internal.path.Step;
import org.gcore.runtime.internal.path.Stride;

/** A step of a path that is itself a match: a PATH clause, or a node test, which has no walk. */
final class MatchStep implements Step {
    private final String start;
    private final List<String> shared;
    private final UnaryOperator<Rows> match;
    private final Function<Row, List<Object>> walk;
    private final Function<Row, Object> cost;
    private final String place;

    MatchStep(
            String start,
            List<String> shared,
            UnaryOperator<Rows> match,
            Function<Row, List<Object>> walk,
            Function<Row, Object> cost,
            String place) {
        this.start = start;
        this.shared = shared;
        this.match = match;
        this.walk = walk;
        this.cost = cost;
        this.place = place;
    }

    /** The variables of the enclosing query that the steps of an automaton read. */
    static List<String> sharedBy(Automaton automaton) {
        return automaton.steps().stream().flatMap(Step::shared).distinct().toList();
    }

    @Override
    public Stream<String> shared() {
        return shared.stream();
    }

    @Override
    public boolean isTest() {
        return walk == null;
    }

    @Override
    public boolean costsItsLength() {
        return walk == null;
    }

    @Override
    public List<List<Stride>> moves(List<Vertex> nodes, Network network) {
        Row outer = network.outer();
        List<String> seen = Stream.concat(shared.stream(), Stream.of(start)).toList();
        List<Row> starts = nodes.stream().map(node -> outer.with(start, node)).toList();
        return Subquery.run(starts, seen, match).stream()
                .map(rows -> rows.stream().map(row -> move(row, network)).toList())
                .toList();
    }

    private Stride move(Row row, Network network) {
        Walk taken = Walk.along(walk == null ? List.of(row.get(start)) : walk.apply(row));
        List<KnownNode> places =
                taken.nodes().stream().skip(1).map(network::placeOfCopy).toList();
        try {
            return new Stride(taken.edges(), places, cost.apply(row.settled()), place);
        } catch (QueryException fault) {
            return new Stride(taken.edges(), places, fault, place);
        }
    }
}
