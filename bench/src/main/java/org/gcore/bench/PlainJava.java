package org.gcore.bench;

import static org.apache.tinkerpop.gremlin.structure.Direction.IN;
import static org.apache.tinkerpop.gremlin.structure.Direction.OUT;
import static org.gcore.bench.Hops.all;
import static org.gcore.bench.Hops.find;
import static org.gcore.bench.Hops.hop;
import static org.gcore.bench.Hops.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** The queries on the social graph and on air-routes as loops over TinkerPop's structure API. */
final class PlainJava {
    private static final String KNOWS = "knows";

    private PlainJava() {}

    static Object answer(String query, Map<String, GraphTraversalSource> graphs) {
        GraphTraversalSource g = graphs.get("g");
        Iterable<Vertex> persons = all(g, "Person");
        Supplier<Vertex> start = () -> find(g, "Person", "name", "p42");
        Supplier<Vertex> end = () -> find(g, "Person", "name", "far");
        Object answer =
                switch (query) {
                    case "point lookup" -> rows(hop(start.get(), OUT, KNOWS), (b, rows) -> rows.add(b.value("name")));
                    case "two hops, count" ->
                        sum(reached(persons).entrySet(), b -> b.getValue() * sum(hop(b.getKey(), OUT, KNOWS), c -> 1));
                    case "two hops, rows" -> rows(persons, PlainJava::twoHops);
                    case "triangle" ->
                        sum(persons, a -> {
                            Set<Vertex> back = IteratorUtils.set(a.vertices(IN, KNOWS));
                            return sum(hop(a, OUT, KNOWS), b -> sum(hop(b, OUT, KNOWS), c -> back.contains(c) ? 1 : 0));
                        });
                    case "optional" -> rows(persons, PlainJava::employers);
                    case "negation" ->
                        sum(persons, a -> {
                            if (hop(a, OUT, "worksAt", "Company").iterator().hasNext()) {
                                return 0;
                            }
                            Set<Vertex> back = IteratorUtils.set(a.vertices(IN, KNOWS));
                            return sum(hop(a, OUT, KNOWS), b -> back.contains(b) ? 0 : 1);
                        });
                    case "grouping, top 10" -> {
                        Map<Vertex, Long> cities = new HashMap<>();
                        reached(persons)
                                .forEach((b, count) ->
                                        hop(b, OUT, "livesIn").forEach(city -> cities.merge(city, count, Long::sum)));
                        yield topTen(cities, "name");
                    }
                    case "sum by group" -> {
                        Map<Vertex, Long> sums = new HashMap<>();
                        persons.forEach(
                                a -> hop(a, OUT, "worksAt").forEach(f -> sums.merge(f, a.value("age"), Long::sum)));
                        yield rows(
                                sums.entrySet(),
                                (f, rows) -> rows.add(List.<Object>of(f.getKey().value("name"), f.getValue())));
                    }
                    case "value join" -> join(persons, all(graphs.get("shop"), "Customer"));
                    case "reachability" -> JavaPaths.reached(start.get(), KNOWS);
                    case "shortest path" -> JavaPaths.distance(start.get(), end.get(), KNOWS);
                    case "cheapest path" -> JavaPaths.cheapest(start.get(), end.get(), 1);
                    case "three cheapest paths" -> JavaPaths.cheapest(start.get(), end.get(), 3);
                    case "grouped CONSTRUCT" -> linkCities(persons);
                    case "view on a view" -> viewOnView(persons);
                    case "one stop" -> {
                        Set<Vertex> before = IteratorUtils.set(
                                find(g, "airport", "code", "SYD").vertices(IN, "route"));
                        yield IteratorUtils.stream(hop(find(g, "airport", "code", "AUS"), OUT, "route"))
                                .filter(before::contains)
                                .map(via -> via.value("code"))
                                .toList();
                    }
                    case "busiest airports" ->
                        topTen(
                                IteratorUtils.stream(all(g, "airport"))
                                        .collect(Collectors.toMap(
                                                a -> a, a -> IteratorUtils.count(a.edges(OUT, "route")))),
                                "code");
                    case "airports in reach" -> JavaPaths.reached(find(g, "airport", "code", "AUS"), "route");
                    default -> JavaLsqb.count(query, g);
                };
        return answer instanceof GraphTraversalSource ? answer : IteratorUtils.asIterator(answer);
    }

    private static <E> List<Object> rows(Iterable<E> items, BiConsumer<E, List<Object>> add) {
        List<Object> rows = new ArrayList<>();
        items.forEach(item -> add.accept(item, rows));
        return rows;
    }

    private static Map<Vertex, Long> reached(Iterable<Vertex> persons) {
        Map<Vertex, Long> counts = new HashMap<>();
        persons.forEach(a -> hop(a, OUT, KNOWS).forEach(b -> counts.merge(b, 1L, Long::sum)));
        return counts;
    }

    private static void twoHops(Vertex a, List<Object> rows) {
        if (a.<Long>value("age") < 25) {
            String name = a.value("name");
            hop(a, OUT, KNOWS).forEach(b -> hop(b, OUT, KNOWS).forEach(c -> rows.add(List.of(name, c.value("name")))));
        }
    }

    private static void employers(Vertex a, List<Object> rows) {
        int before = rows.size();
        hop(a, OUT, "worksAt").forEach(f -> rows.add(List.of(a.value("name"), f.value("name"))));
        if (rows.size() == before) {
            rows.add(a.value("name"));
        }
    }

    private static List<Map.Entry<String, Long>> topTen(Map<Vertex, Long> counts, String key) {
        return counts.entrySet().stream()
                .map(each -> Map.entry(each.getKey().<String>value(key), each.getValue()))
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .limit(10)
                .toList();
    }

    private static List<Object> join(Iterable<Vertex> persons, Iterable<Vertex> customers) {
        Map<String, List<Vertex>> byEmail =
                IteratorUtils.stream(customers).collect(Collectors.groupingBy(c -> c.value("email")));
        return rows(
                persons,
                (a, rows) -> byEmail.getOrDefault(a.<String>value("email"), List.of())
                        .forEach(c -> rows.add(List.of(a.value("name"), c.value("spent")))));
    }

    private static GraphTraversalSource linkCities(Iterable<Vertex> persons) {
        Map<List<Vertex>, Long> counts = new HashMap<>();
        for (Vertex a : persons) {
            if (a.<Long>value("age") < 25) {
                hop(a, OUT, "livesIn")
                        .forEach(x -> hop(a, OUT, KNOWS)
                                .forEach(b -> hop(b, OUT, "livesIn")
                                        .forEach(y -> counts.merge(List.of(x, y), 1L, Long::sum))));
            }
        }
        TinkerGraph result = TinkerGraph.open();
        UnaryOperator<Vertex> copy = copier(result);
        counts.forEach((pair, count) -> copy.apply(pair.get(0)).addEdge("link", copy.apply(pair.get(1)), "n", count));
        return result.traversal();
    }

    private static long viewOnView(Iterable<Vertex> persons) {
        TinkerGraph near = TinkerGraph.open();
        UnaryOperator<Vertex> inNear = copier(near);
        persons.forEach(a -> a.edges(OUT, KNOWS).forEachRemaining(k -> {
            if (k.<Long>value("weight") <= 10) {
                inNear.apply(a).addEdge(KNOWS, inNear.apply(k.inVertex()), T.id, k.id(), "weight", k.value("weight"));
            }
        }));
        TinkerGraph second = TinkerGraph.open();
        UnaryOperator<Vertex> inSecond = copier(second);
        near.vertices().forEachRemaining(a -> {
            Set<Vertex> ends = new HashSet<>();
            hop(a, OUT, KNOWS).forEach(b -> hop(b, OUT, KNOWS).forEach(ends::add));
            ends.forEach(c -> inSecond.apply(a).addEdge("second", inSecond.apply(c)));
        });
        return sum(
                second::vertices,
                (Vertex a) -> a.<Long>value("age") < 40 ? IteratorUtils.count(a.edges(OUT, "second")) : 0);
    }

    private static UnaryOperator<Vertex> copier(Graph into) {
        Map<Vertex, Vertex> copies = new HashMap<>();
        return original -> copies.computeIfAbsent(original, absent -> {
            Vertex copy = into.addVertex(T.id, original.id(), T.label, original.label());
            original.properties().forEachRemaining(property -> copy.property(property.key(), property.value()));
            return copy;
        });
    }
}
