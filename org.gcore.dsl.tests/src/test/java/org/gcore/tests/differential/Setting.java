package org.gcore.tests.differential;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ReferenceElementStrategy;
import org.gcore.dsl.Compilation;
import org.gcore.tests.reference.Evaluator;
import org.gcore.tests.reference.JsonData;
import org.gcore.tests.reference.Undefined;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Typed;

/** Two awkward graphs with common objects, the default one and h, in one of the ways in which scripts meet graphs. */
final class Setting {
    private enum Way {
        LOADED,
        LOADED_THROUGH_TINKERPOP,
        TINKERGRAPH,
        TINKERGRAPH_BY_REFERENCE
    }

    private final Way way;
    private final SmallGraph g;
    private final SmallGraph h;
    private final Map<String, GraphTraversalSource> sources;

    Setting(Choices random) {
        way = Way.values()[random.nextInt(Way.values().length)];
        g = new SmallGraph(random, way.name().startsWith("TINKERGRAPH"));
        h = new SmallGraph(g);
        sources = Map.of("g", source(g), "h", source(h));
    }

    private GraphTraversalSource source(SmallGraph graph) {
        return switch (way) {
            case LOADED -> graph.own();
            case LOADED_THROUGH_TINKERPOP -> MatchDifferentialTest.throughTinkerPop(graph.own());
            case TINKERGRAPH -> graph.tinkerGraph();
            case TINKERGRAPH_BY_REFERENCE -> graph.tinkerGraph().withStrategies(ReferenceElementStrategy.instance());
        };
    }

    /** Empty if the language gives no one result. */
    Optional<JsonNode> expected(Compilation query) {
        try {
            return Optional.of(Evaluator.results(query.file(), Map.of("", g.data(), "h", h.data()), null)
                    .get(0)
                    .get());
        } catch (Undefined undefined) {
            return Optional.empty();
        }
    }

    /** The query as it is, with the types of the two graphs, and with nonsense counts. */
    List<Compilation> typed(Compilation query) {
        String types = Typed.type(null, sources.get("g")) + Typed.type("h", sources.get("h"));
        return Typed.ways(query, types, types.hashCode());
    }

    JsonNode run(Compilation query) {
        return Gcore.runOn(query, sources, Map.of());
    }

    @Override
    public String toString() {
        return way + "\ng: " + JsonData.of(g.data()) + "\nh: " + JsonData.of(h.data());
    }
}
