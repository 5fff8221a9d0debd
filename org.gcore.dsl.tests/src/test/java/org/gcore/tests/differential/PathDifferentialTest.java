package org.gcore.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ReferenceElementStrategy;
import org.gcore.dsl.Compilation;
import org.gcore.tests.differential.SmallGraph.Thing;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Seeds;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random regexes and quantifiers on random graphs, against the list of all walks of a few edges. */
class PathDifferentialTest {
    private static final int LONGEST = 4;

    private record Trip(List<Thing> nodes, List<Thing> edges) {
        Thing last() {
            return nodes.get(edges.size());
        }

        Trip then(Thing edge, Thing node) {
            return new Trip(
                    Stream.concat(nodes.stream(), Stream.of(node)).toList(),
                    Stream.concat(edges.stream(), Stream.of(edge)).toList());
        }

        List<Long> edgeIds() {
            return edges.stream().map(Thing::id).toList();
        }
    }

    /** The trips that a regex extends a trip to, read forwards or inverted. */
    private record Rule(String text, BiFunction<Trip, Boolean, Stream<Trip>> steps) {}

    private Random random;
    private SmallGraph graph;
    private boolean eitherWay;

    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#all")
    void agreesWithBruteForce(long seed) {
        random = Seeds.random(seed);
        boolean foreign = random.nextBoolean();
        graph = new SmallGraph(random, foreign);
        eitherWay = random.nextInt(4) == 0;
        Rule regex = regex(3);
        String quantifier = SmallGraph.pick(random, List.of("", "3 SHORTEST", "2 DISJUNCT SHORTEST", "ALL SIMPLE"));
        boolean cycle = random.nextInt(5) == 0;
        // A test of an end decides where the search starts, and whether it knows where to stop.
        long first = random.nextInt(3) == 0 ? 1 : 0;
        long last = random.nextInt(3) == 0 ? 2 : 0;
        String end = cycle ? "a" : "b";
        String query =
                "PATH two = ()-[:r]->()-[]->() COST 2 SELECT a, [e IN edges(p) | id(e)], c MATCH (a)-/%s p<%s> COST c/-%s(%s) WHERE c <= %d%s%s"
                        .formatted(
                                quantifier,
                                regex.text,
                                eitherWay ? "" : ">",
                                end,
                                LONGEST,
                                first > 0 ? " AND id(a) = 1" : "",
                                last > 0 ? " AND id(" + end + ") = 2" : "");
        List<Object> expected = new ArrayList<>();
        for (Thing start : graph.nodes.stream()
                .filter(node -> first == 0 || node.id() == first)
                .toList()) {
            regex.steps
                    .apply(new Trip(List.of(start), List.of()), false)
                    .distinct()
                    .filter(trip -> (!cycle || trip.last() == start && !trip.edges.isEmpty())
                            && (last == 0 || trip.last().id() == last))
                    .sorted(Comparator.comparing((Trip trip) -> trip.edges.size())
                            .thenComparing(trip -> trip.edgeIds().toString()))
                    .collect(Collectors.groupingBy(Trip::last))
                    .forEach((node, trips) -> choose(quantifier, trips)
                            .forEach(trip -> expected.add(
                                    List.of(Map.of("node", start.id()), trip.edgeIds(), trip.edges.size()))));
        }
        GraphTraversalSource source = seed % 3 > 0
                ? (foreign ? graph.tinkerGraph() : graph.own())
                : foreign
                        ? graph.tinkerGraph().withStrategies(ReferenceElementStrategy.instance())
                        : MatchDifferentialTest.throughTinkerPop(graph.own());
        for (Compilation compilation : Typed.ways(Gcore.compile(query), Typed.type(null, source), seed)) {
            String about = "seed " + seed + "\n" + compilation.sources().get(0).text();
            JsonNode actual = Assertions.assertDoesNotThrow(() -> Gcore.runOn(compilation, source), about);
            assertThat(Results.rows(actual.get("rows"), false))
                    .as(about)
                    .isEqualTo(Results.rows(Gcore.tree(expected), false));
        }
        // A portable script may take any of several equally cheap walks.
        String costs = query.replace("[e IN edges(p) | id(e)]", "size(edges(p))");
        expected.replaceAll(row -> List.of(((List<?>) row).get(0), ((List<?>) row).get(2), ((List<?>) row).get(2)));
        Typed.portable(costs, source)
                .ifPresent(portable -> assertThat(
                                Results.rows(Gcore.runOn(portable, source).get("rows"), false))
                        .as("seed " + seed + "\n" + costs)
                        .isEqualTo(Results.rows(Gcore.tree(expected), false)));
    }

    private static List<Trip> choose(String quantifier, List<Trip> trips) {
        Set<Thing> used = new HashSet<>();
        return switch (quantifier) {
            case "ALL SIMPLE" ->
                trips.stream()
                        .filter(trip -> Set.copyOf(trip.nodes).size()
                                >= trip.edges.size() + (trip.last() == trip.nodes.get(0) ? 0 : 1))
                        .toList();
            case "2 DISJUNCT SHORTEST" ->
                trips.stream()
                        .filter(trip -> Collections.disjoint(used, trip.edges)
                                && (used.addAll(trip.edges) || trip.edges.isEmpty()))
                        .limit(2)
                        .toList();
            default -> trips.stream().limit(quantifier.isEmpty() ? 1 : 3).toList();
        };
    }

    private Rule regex(int depth) {
        int form = random.nextInt(depth > 0 ? 13 : 5);
        if (form < 5) {
            return atom(form);
        }
        Rule a = regex(depth - 1);
        Rule b = regex(depth - 1);
        return switch (form) {
            case 5, 6 -> sequence("(" + a.text + " " + b.text + ")", a, b);
            case 7 ->
                new Rule(
                        "(" + a.text + " | " + b.text + ")",
                        (trip, back) -> Stream.concat(a.steps.apply(trip, back), b.steps.apply(trip, back)));
            case 8 -> new Rule("(" + a.text + "^)", (trip, back) -> a.steps.apply(trip, !back));
            case 9 -> repeat(a, "*", 0, LONGEST);
            case 10 -> repeat(a, "+", 1, LONGEST);
            case 11 -> repeat(a, "*{2..3}", 2, 3);
            default -> random.nextBoolean() ? repeat(a, "?", 0, 1) : repeat(a, "*{2..}", 2, LONGEST);
        };
    }

    private Rule atom(int form) {
        return switch (form) {
            case 0 -> edge("_", edge -> true, eitherWay);
            case 1 -> edge(":r", edge -> edge.labels().contains("r"), eitherWay);
            case 2 -> edge(":s!", edge -> !edge.labels().contains("s"), eitherWay);
            case 3 ->
                new Rule(
                        "@(x WHERE x.v <> 0)",
                        (trip, back) -> Stream.of(trip)
                                .filter(each -> !trip.last().values("v").contains(0L)));
            default -> {
                Rule two = sequence(
                        "", edge("", edge -> edge.labels().contains("r"), false), edge("", edge -> true, false));
                yield new Rule(
                        "~two",
                        (trip, back) -> Stream.concat(
                                two.steps.apply(trip, back),
                                eitherWay ? two.steps.apply(trip, !back) : Stream.empty()));
            }
        };
    }

    private Rule edge(String text, Predicate<Thing> fits, boolean both) {
        return new Rule(
                text,
                (trip, back) -> graph.edges.stream()
                        .filter(fits)
                        .filter(edge -> trip.edges.size() < LONGEST)
                        .flatMap(edge -> Stream.concat(
                                Stream.of(edge)
                                        .filter(each -> (both || !back) && edge.from() == trip.last())
                                        .map(each -> trip.then(edge, edge.to())),
                                Stream.of(edge)
                                        .filter(each -> (both || back) && edge.to() == trip.last())
                                        .map(each -> trip.then(edge, edge.from())))));
    }

    private static Rule sequence(String text, Rule a, Rule b) {
        return new Rule(
                text,
                (trip, back) -> (back ? b : a)
                        .steps
                        .apply(trip, back)
                        .distinct()
                        .flatMap(half -> (back ? a : b).steps.apply(half, back)));
    }

    private static Rule repeat(Rule rule, String suffix, int min, int max) {
        return new Rule("(" + rule.text + suffix + ")", (trip, back) -> {
            Set<Trip> found = new HashSet<>();
            List<Trip> round = List.of(trip);
            for (int times = 0; times <= max; times++) {
                boolean counts = times >= min;
                round = round.stream()
                        .filter(each -> !counts || found.add(each))
                        .flatMap(each -> rule.steps.apply(each, back))
                        .distinct()
                        .toList();
            }
            return found.stream();
        });
    }
}
