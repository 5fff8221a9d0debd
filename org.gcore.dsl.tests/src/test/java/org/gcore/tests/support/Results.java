package org.gcore.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Equality of results in the JSON form, up to order and the choice of new ids. */
public final class Results {
    private static final List<String> KINDS = List.of("nodes", "edges", "paths");
    private static final int ROUNDS = 6;

    private Results() {}

    public static void assertSame(JsonNode actual, JsonNode expected) {
        if (expected.has("rows")) {
            assertThat(actual.get("columns")).isEqualTo(expected.get("columns"));
            boolean ordered = expected.path("ordered").asBoolean();
            assertThat(rows(actual.get("rows"), ordered)).isEqualTo(rows(expected.get("rows"), ordered));
        } else {
            assertThat(colours(actual, expected))
                    .as("%s%ninstead of%n%s", actual, expected)
                    .isEqualTo(colours(expected, expected));
        }
    }

    public static List<String> rows(JsonNode rows, boolean ordered) {
        Stream<String> texts = rows.valueStream().map(Results::text);
        return (ordered ? texts : texts.sorted()).toList();
    }

    /** Floats to nine digits, and 2.0 as 2. */
    private static String text(JsonNode value) {
        if (value.isFloatingPointNumber()) {
            return value.decimalValue()
                    .round(new MathContext(9))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value.isArray() ? rows(value, true).toString() : value.toString();
    }

    /** Colour refinement: an object is told apart by what it is, and by what it touches. */
    private static List<String> colours(JsonNode graph, JsonNode expected) {
        Map<String, String> colours = new HashMap<>();
        Map<String, List<String>> parts = new HashMap<>();
        for (String kind : KINDS) {
            Set<JsonNode> old = expected.path(kind)
                    .valueStream()
                    .map(object -> object.get("id"))
                    .filter(id -> !id.asText().startsWith("_:"))
                    .collect(Collectors.toSet());
            for (JsonNode object : graph.path(kind)) {
                Map<String, List<String>> properties = new TreeMap<>();
                object.get("properties").forEachEntry((key, values) -> properties.put(key, rows(values, false)));
                String id = old.contains(object.get("id")) ? object.get("id").toString() : "new";
                assertThat(colours.put(
                                kind + object.get("id"), kind + id + rows(object.get("labels"), false) + properties))
                        .isNull();
                Stream<JsonNode> nodes = object.has("from")
                        ? Stream.of(object.get("from"), object.get("to"))
                        : object.path("nodes").valueStream();
                parts.put(
                        kind + object.get("id"),
                        Stream.concat(
                                        nodes.map(node -> "nodes" + node),
                                        object.path("edges").valueStream().map(edge -> "edges" + edge))
                                .toList());
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, String> before = Map.copyOf(colours);
            Map<String, List<String>> wholes = new HashMap<>();
            parts.forEach((whole, its) -> IntStream.range(0, its.size())
                    .forEach(i -> wholes.computeIfAbsent(its.get(i), absent -> new ArrayList<>())
                            .add(i + before.get(whole))));
            assertThat(wholes.keySet()).allMatch(before::containsKey);
            colours.replaceAll((object, colour) -> UUID.nameUUIDFromBytes((colour
                                    + parts.get(object).stream()
                                            .map(before::get)
                                            .toList()
                                    + wholes.getOrDefault(object, List.of()).stream()
                                            .sorted()
                                            .toList())
                            .getBytes(StandardCharsets.UTF_8))
                    .toString());
        }
        return colours.values().stream().sorted().toList();
    }
}
