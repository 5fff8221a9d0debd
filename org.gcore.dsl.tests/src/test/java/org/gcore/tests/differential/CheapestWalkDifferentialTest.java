package org.gcore.tests.differential;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Seeds;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cheapest walks as portable text on TinkerGraph, against the runtime. The costs differ widely, so detours pay and ties are rare. */
class CheapestWalkDifferentialTest {
    private static final List<String> REGEXES = List.of(
            "~step*",
            "~step+",
            "~step*{2..4}",
            "(~step | ~step^)*",
            "~step* @(x WHERE x.n > 3) ~step*",
            "(~step ~step)* | :r");

    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#all")
    void agreesWithTheRuntime(long seed) {
        Random random = Seeds.random(seed);
        TinkerGraph graph = TinkerGraph.open();
        List<Vertex> nodes =
                LongStream.range(0, 8).mapToObj(n -> graph.addVertex("n", n)).toList();
        for (int i = 0; i < 18; i++) {
            SmallGraph.pick(random, nodes)
                    .addEdge(
                            "r", SmallGraph.pick(random, nodes), "w", 1L + random.nextInt(1 << 4 + random.nextInt(16)));
        }
        String query = "PATH step = ()-[e]->() COST %s SELECT b.n, c%s MATCH (a {n = 0})-/%s p<%s> COST c/->(b)"
                .formatted(
                        SmallGraph.pick(random, List.of("e.w", "e.w * 0.5", "e.w + 1")),
                        SmallGraph.pick(random, List.of("", ", nodes(p)[0] = a")),
                        SmallGraph.pick(random, List.of("", "", "3 SHORTEST")),
                        SmallGraph.pick(random, REGEXES));
        Results.assertSame(
                Gcore.runOn(Typed.portable(query, graph.traversal()).orElseThrow(), graph.traversal()),
                Gcore.runOn(Gcore.compile(query), graph.traversal()));
    }
}
