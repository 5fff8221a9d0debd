package org.gcore.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.dsl.Compilation;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Seeds;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        GraphTraversalSource g = graph(random, () -> 1L + random.nextInt(1 << 4 + random.nextInt(16)));
        String query = "PATH step = ()-[e]->() COST %s SELECT b.n, c%s MATCH (a {n = 0})-/%s p<%s> COST c/->(b)"
                .formatted(
                        SmallGraph.pick(random, List.of("e.w", "e.w * 0.5", "e.w + 1")),
                        SmallGraph.pick(random, List.of("", ", nodes(p)[0] = a")),
                        SmallGraph.pick(random, List.of("", "", "3 SHORTEST")),
                        SmallGraph.pick(random, REGEXES));
        Results.assertSame(
                Gcore.runOn(Typed.portable(query, g).orElseThrow(), g), Gcore.runOn(Gcore.compile(query), g));
    }

    /** Here ties, loops and steps that cost nothing are common. Equally cheap walks may differ, but not in their length. */
    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#all")
    void aSearchFromOneNodeKeepsTheBestCosts(long seed) {
        Random random = Seeds.random(seed);
        GraphTraversalSource g = graph(random, () -> (long) random.nextInt(random.nextBoolean() ? 3 : 40));
        String step = SmallGraph.pick(
                random,
                List.of(
                        "()-[e]->() COST e.w",
                        "()<-[e]-() COST e.w * 0.5",
                        "(x)-[e]-(y) WHERE y.n <> 2 AND e.w < 30 COST e.w + x.n"));
        String walks = SmallGraph.pick(random, List.of("*", "+", "*{..2}", "*{1..3}"));
        String pattern = SmallGraph.pick(
                random,
                List.of(
                        "(a {n = 0})-/p<~step%s> COST c/->(b)",
                        "(b)-/p<~step%s> COST c/->(a {n = 0})",
                        "(a {n = 0})-/p<~step%s> COST c/->(b {n = 0})",
                        "(a {n = 0})-/p<~step%s> COST c/->(b {n = 5})",
                        "(a {n = 0})-/4 SHORTEST p<~step%s> COST c/->(b {n = 5})"));
        String more = SmallGraph.pick(
                random, List.of("", ", length(p), nodes(p)[0].n, nodes(p)[length(p)].n, size(edges(p))"));
        String query = "PATH step = %s SELECT b.n, c%s MATCH %s".formatted(step, more, pattern.formatted(walks));
        Compilation portable = Typed.portable(query, g).orElseThrow();
        assertThat(portable.script().text()).contains("group('best?1')");
        Results.assertSame(Gcore.runOn(portable, g), Gcore.runOn(Gcore.compile(query), g));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT a.n, b.n, c MATCH (a)-/<~step*> COST c/->(b)",
                "SELECT x.n, b.n, c MATCH (a {n = 0})-[]-(x), (a)-/<~step*> COST c/->(b)",
                "SELECT x.n, (SELECT MAX(c) MATCH ({n = 0})-/<~step*> COST c/->(b) WHERE b <> x) MATCH (x)",
                "SELECT x.n MATCH (x) WHERE EXISTS (CONSTRUCT (b) MATCH ({n = 0})-/<~step+> COST c/->(b) WHERE c > 0)",
                "SELECT b.n, c, d MATCH (a {n = 0})-/<~step*> COST c/->(b)-/<~step*> COST d/->({n = 5})"
            })
    void aSearchThatStartsSeveralTimesSharesNoCosts(String select) {
        Random random = new Random(1);
        GraphTraversalSource g = graph(random, () -> 1L + random.nextInt(40));
        List<Vertex> ring = g.V().toList();
        for (int i = 0; i < ring.size(); i++) {
            ring.get(i).addEdge("r", ring.get((i + 1) % ring.size()), "w", 50L);
        }
        String query = "PATH step = ()-[e]->() COST e.w " + select;
        JsonNode expected = Gcore.runOn(Gcore.compile(query), g);
        assertThat(expected.get("rows")).hasSizeGreaterThan(1);
        Results.assertSame(Gcore.runOn(Typed.portable(query, g).orElseThrow(), g), expected);
    }

    private static GraphTraversalSource graph(Random random, LongSupplier weights) {
        TinkerGraph graph = TinkerGraph.open();
        List<Vertex> nodes =
                LongStream.range(0, 8).mapToObj(n -> graph.addVertex("n", n)).toList();
        for (int i = 0; i < 18; i++) {
            SmallGraph.pick(random, nodes).addEdge("r", SmallGraph.pick(random, nodes), "w", weights.getAsLong());
        }
        return graph.traversal();
    }
}
