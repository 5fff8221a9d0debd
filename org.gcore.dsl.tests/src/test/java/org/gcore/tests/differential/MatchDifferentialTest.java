package org.gcore.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ReferenceElementStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.gcore.dsl.Compilation;
import org.gcore.tests.differential.RandomMatch.Part;
import org.gcore.tests.support.Gcore;
import org.gcore.tests.support.Results;
import org.gcore.tests.support.Seeds;
import org.gcore.tests.support.Typed;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random SELECT queries on random graphs, against brute force. */
class MatchDifferentialTest {
    @ParameterizedTest
    @MethodSource("org.gcore.tests.support.Seeds#all")
    void agreesWithBruteForce(long seed) {
        Random random = Seeds.random(seed);
        boolean foreign = random.nextBoolean();
        SmallGraph graph = new SmallGraph(random, foreign);
        Table table = query(random, graph);
        String query = table.text();

        List<GraphTraversalSource> sources = foreign
                ? List.of(graph.tinkerGraph(), graph.tinkerGraph().withStrategies(ReferenceElementStrategy.instance()))
                : List.of(graph.own(), throughTinkerPop(graph.own()));
        for (Compilation compilation : Typed.ways(Gcore.compile(query), Typed.type(null, sources.get(0)), seed)) {
            sources.forEach(source -> check(compilation, source, table, seed));
        }
        Typed.portable(query, sources.get(0)).ifPresent(portable -> check(portable, sources.get(0), table, seed));
    }

    private static void check(Compilation compilation, GraphTraversalSource source, Table table, long seed) {
        String query = compilation.sources().get(0).text();
        String about = "seed " + seed + " on " + source + "\n" + query + "\n"
                + compilation.script().text();
        JsonNode actual = Assertions.assertDoesNotThrow(() -> Gcore.runOn(compilation, source), about);
        assertThat(Results.rows(actual.get("rows"), false))
                .as(about)
                .isEqualTo(Results.rows(Gcore.tree(json(table.rows)), false));
        if (table.tail.contains("ORDER")) {
            assertThat(firstColumn(actual.get("rows"))).as(about).isEqualTo(firstColumn(Gcore.tree(json(table.rows))));
        }
    }

    /** With any strategy, TinkerPop's own steps run a traversal. */
    static GraphTraversalSource throughTinkerPop(GraphTraversalSource source) {
        return source.withStrategies(ReadOnlyStrategy.instance());
    }

    record Table(String select, String tail, List<List<Object>> rows) {
        String text() {
            return select + tail;
        }
    }

    static Table query(Random random, SmallGraph graph) {
        RandomMatch parts = new RandomMatch(random, graph);
        List<String> scope = new ArrayList<>();
        var first = parts.block(scope, 1 + random.nextInt(2), 2);
        String match = "MATCH " + first.text();
        List<Map<String, Object>> rows = first.on(Map.of());
        List<String> all = new ArrayList<>(scope);
        for (int optionals = random.nextInt(4) - 1; optionals > 0; optionals--) {
            List<String> own = new ArrayList<>(scope);
            var optional = parts.block(own, 1, 1);
            match += " OPTIONAL " + optional.text();
            rows = rows.stream()
                    .flatMap(row ->
                            Optional.of(optional.on(row))
                                    .filter(found -> !found.isEmpty())
                                    .orElse(List.of(row))
                                    .stream())
                    .toList();
            own.stream().filter(name -> !all.contains(name)).forEach(all::add);
        }
        Table table = select(random, parts, all, rows);
        return new Table(table.select + " " + match, table.tail, table.rows);
    }

    private static Table select(
            Random random, RandomMatch parts, List<String> scope, List<Map<String, Object>> matches) {
        boolean counts = random.nextInt(3) == 0;
        List<Part<?>> items = new ArrayList<>();
        for (int i = random.nextInt(3) + (counts ? 0 : 1); i > 0; i--) {
            items.add(random.nextInt(6) == 0 ? parts.condition(scope, 1) : parts.value(scope));
        }
        Map<List<Object>, List<Map<String, Object>>> groups =
                new HashMap<>(items.isEmpty() ? Map.of(List.of(), new ArrayList<>()) : Map.of());
        matches.forEach(row -> groups.computeIfAbsent(
                        items.stream().<Object>map(item -> item.on(row)).toList(), absent -> new ArrayList<>())
                .add(row));
        List<String> texts = new ArrayList<>(items.stream().map(Part::text).toList());
        List<List<Object>> rows = new ArrayList<>();
        boolean distinct = random.nextInt(3) == 0;
        if (counts) {
            Part<Object> counted = random.nextBoolean() ? null : parts.value(scope);
            texts.add("COUNT(" + (counted == null ? "*" : (distinct ? "DISTINCT " : "") + counted.text()) + ")");
            groups.forEach((key, group) -> {
                Stream<?> values = counted == null
                        ? group.stream()
                        : group.stream().flatMap(row -> RandomMatch.members(counted.on(row)).stream());
                rows.add(Stream.concat(
                                key.stream(),
                                Stream.of((distinct && counted != null ? values.distinct() : values).count()))
                        .toList());
            });
        } else {
            groups.forEach((key, group) -> rows.addAll(Collections.nCopies(distinct ? 1 : group.size(), key)));
        }
        String tail = "";
        if (random.nextInt(3) == 0) {
            boolean descending = random.nextBoolean();
            tail = " ORDER BY c0" + (descending ? " DESC" : "");
            rows.sort((a, b) -> (descending ? -1 : 1) * RandomMatch.compare(a.get(0), b.get(0)));
        }
        String select = IntStream.range(0, texts.size())
                .mapToObj(i -> texts.get(i) + " AS c" + i)
                .collect(Collectors.joining(", "));
        return new Table("SELECT " + (distinct && !counts ? "DISTINCT " : "") + select, tail, rows);
    }

    static List<String> firstColumn(JsonNode rows) {
        return rows.valueStream()
                .map(row -> row.get(0).isArray() ? "a set" : row.get(0).toString())
                .toList();
    }

    private static Object json(Object value) {
        if (value instanceof SmallGraph.Thing thing) {
            return Map.of(thing.from() == null ? "node" : "edge", thing.id());
        }
        return value instanceof List<?> list
                ? list.stream().map(MatchDifferentialTest::json).toList()
                : value;
    }
}
