package org.gcore.tests.differential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gcore.tests.differential.SmallGraph.Thing;

/**
 * Makes random blocks and conditions, each as text together with its meaning by brute force. It shares no code with
 * the planner or the runtime. A variable's first letter tells its kind: n, e, or x for a value.
 */
final class RandomMatch {
    record Part<T>(String text, Function<Map<String, Object>, T> meaning) {
        T on(Map<String, Object> row) {
            return meaning.apply(row);
        }
    }

    /** The ways to extend a row. */
    private interface Step extends Function<Map<String, Object>, Stream<Map<String, Object>>> {}

    private final Random random;
    private final SmallGraph graph;
    private int names;

    RandomMatch(Random random, SmallGraph graph) {
        this.random = random;
        this.graph = graph;
    }

    /** Adds its new variables to the scope. */
    Part<List<Map<String, Object>>> block(List<String> scope, int patterns, int depth) {
        List<Step> steps = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < patterns; i++) {
            texts.add(pattern(scope, steps, random.nextInt(3)));
        }
        Collections.shuffle(texts, random);
        String text = String.join(", ", texts);
        for (int i = random.nextInt(3); i > 0; i--) {
            Part<Boolean> condition = condition(scope, depth);
            text += (text.endsWith("/**/") ? " AND " : " WHERE ") + condition.text + "/**/";
            steps.add(row -> Stream.of(row).filter(condition::on));
        }
        return new Part<>(text, row -> run(steps, row));
    }

    private static List<Map<String, Object>> run(List<Step> steps, Map<String, Object> start) {
        List<Map<String, Object>> rows = List.of(start);
        for (Step step : steps) {
            rows = rows.stream().flatMap(step).toList();
        }
        return rows;
    }

    private String pattern(List<String> scope, List<Step> steps, int links) {
        StringBuilder text = new StringBuilder("(");
        String left = element("n", scope, steps, text);
        for (int i = 0; i < links; i++) {
            int way = random.nextInt(3);
            text.append(way == 1 ? ")<-[" : ")-[");
            String edge = element("e", scope, steps, text);
            text.append(way == 0 ? "]->(" : "]-(");
            String from = left;
            String to = element("n", scope, steps, text);
            steps.add(row -> Stream.of(row).filter(each -> {
                Thing e = (Thing) row.get(edge);
                return way != 1 && e.from() == row.get(from) && e.to() == row.get(to)
                        || way != 0 && e.to() == row.get(from) && e.from() == row.get(to);
            }));
            left = to;
        }
        return text + ")";
    }

    private String element(String kind, List<String> scope, List<Step> steps, StringBuilder text) {
        boolean node = "n".equals(kind);
        List<String> known = ofKind(scope, kind);
        boolean reuse = !known.isEmpty() && random.nextInt(node ? 2 : 12) == 0;
        String name = reuse ? pick(known) : kind + ++names;
        if (reuse || random.nextInt(3) > 0) {
            text.append(name);
            scope.remove(name);
            scope.add(name);
        }
        steps.add(row -> reuse
                ? Stream.of(row).filter(each -> row.get(name) != null)
                : (node ? graph.nodes : graph.edges).stream().map(thing -> with(row, name, thing)));
        if (random.nextInt(3) == 0) {
            Part<Boolean> labels = labels(name);
            text.append(labels.text);
            steps.add(row -> Stream.of(row).filter(labels::on));
        }
        int filter = random.nextInt(10);
        if (filter == 0) {
            Part<Object> value = random.nextBoolean() || ofKind(scope, "x").isEmpty()
                    ? constant()
                    : variable(pick(ofKind(scope, "x")));
            text.append(" {k=").append(value.text).append('}');
            steps.add(row -> Stream.of(row)
                    .filter(each ->
                            value.on(row) != null && values(row, name, "k").contains(value.on(row))));
        } else if (filter == 1) {
            String value = "x" + ++names;
            text.append(" {k=").append(value).append('}');
            scope.add(value);
            steps.add(row -> values(row, name, "k").isEmpty()
                    ? Stream.of(row)
                    : values(row, name, "k").stream().map(each -> with(row, value, each)));
        }
        return name;
    }

    private Part<Boolean> labels(String name) {
        String one = name.startsWith("n") ? "A" : "r";
        String other = name.startsWith("n") ? "B" : "s";
        String text = pick(List.of(":" + one, ":" + other, ":" + one + "|" + other, ":" + one + ":" + other));
        return new Part<>(
                text,
                row -> row.get(name) instanceof Thing thing
                        && Arrays.stream(text.substring(1).split(":"))
                                .allMatch(choice ->
                                        Arrays.stream(choice.split("\\|")).anyMatch(thing.labels()::contains)));
    }

    Part<Boolean> condition(List<String> scope, int depth) {
        int form = random.nextInt(depth > 0 ? 14 : 7);
        if (form < 7) {
            return comparison(scope, form);
        } else if (form == 7) {
            List<Step> steps = new ArrayList<>();
            return new Part<>(
                    "(" + pattern(new ArrayList<>(scope), steps, 1 + random.nextInt(2)) + ")",
                    row -> !run(steps, row).isEmpty());
        } else if (form == 8) {
            var block = block(new ArrayList<>(scope), 1, depth - 1);
            return new Part<>(
                    "EXISTS (" + pick(List.of("CONSTRUCT ()", "SELECT 1")) + " MATCH " + block.text + ")",
                    row -> !block.on(row).isEmpty());
        } else if (form == 9) {
            var block = block(new ArrayList<>(scope), 1, depth - 1);
            return new Part<>(
                    "(SELECT COUNT(*) MATCH " + block.text + ") > 1",
                    row -> block.on(row).size() > 1);
        }
        Part<Boolean> a = condition(scope, depth - 1);
        Part<Boolean> b = condition(scope, depth - 1);
        return switch (form) {
            case 10 -> new Part<>("(NOT " + a.text + ")", row -> !a.on(row));
            case 11 -> new Part<>("(" + a.text + " AND " + b.text + ")", row -> a.on(row) && b.on(row));
            case 12 -> new Part<>("(" + a.text + " OR " + b.text + ")", row -> a.on(row) || b.on(row));
            // Gremlin has no coalesce of this kind, so the runtime evaluates the condition.
            default -> new Part<>("coalesce(" + a.text + ")", a.meaning);
        };
    }

    private Part<Boolean> comparison(List<String> scope, int form) {
        Part<Object> a = value(scope);
        Part<Object> b = random.nextBoolean() ? constant() : value(scope);
        List<String> things =
                scope.stream().filter(name -> !name.startsWith("x")).toList();
        if (form == 0 && !things.isEmpty()) {
            String name = pick(things);
            Part<Boolean> labels = labels(name);
            return new Part<>(name + labels.text, labels.meaning);
        }
        Predicate<Map<String, Object>> equal =
                row -> a.on(row) != null && a.on(row).equals(b.on(row));
        return switch (form) {
            case 1 -> new Part<>(a.text + " = " + b.text, equal::test);
            case 2 -> new Part<>(a.text + " <> " + b.text, equal.negate()::test);
            case 3 -> new Part<>(a.text + " IS NULL", row -> a.on(row) == null);
            case 4 ->
                random.nextBoolean()
                        ? new Part<>(
                                b.text + " IN " + a.text,
                                row -> b.on(row) != null && members(a.on(row)).contains(b.on(row)))
                        : new Part<>(
                                a.text + " IN [1, 2, 'a']",
                                row -> a.on(row) != null && List.of(1L, 2L, "a").contains(a.on(row)));
            case 5 ->
                new Part<>(
                        a.text + " SUBSET OF [1, 2, 'b']",
                        row -> List.of(1L, 2L, "b").containsAll(members(a.on(row))));
            default -> ordering(a, b);
        };
    }

    private Part<Boolean> ordering(Part<Object> a, Part<Object> b) {
        String operator = pick(List.of("<", "<=", ">", ">="));
        return new Part<>(
                a.text + " " + operator + " " + b.text,
                row -> members(a.on(row)).stream()
                        .anyMatch(x -> members(b.on(row)).stream().anyMatch(y -> {
                            int order = compare(x, y);
                            return rank(x) == rank(y)
                                    && !(x instanceof Thing)
                                    && (order == 0 ? operator.endsWith("=") : order < 0 == operator.startsWith("<"));
                        })));
    }

    /** A set is a list of two or more, ascending. */
    Part<Object> value(List<String> scope) {
        if (scope.isEmpty()) {
            return constant();
        }
        String name = pick(scope);
        int form = random.nextInt(8);
        if (name.startsWith("x") || form < 2) {
            return variable(name);
        } else if (form == 2) {
            return new Part<>("id(" + name + ")", row -> row.get(name) instanceof Thing thing ? thing.id() : null);
        }
        String key = pick(List.of("k", "v"));
        return new Part<>(name + "." + key, row -> {
            List<Object> values = values(row, name, key);
            return values.size() > 1 ? values : values.stream().findFirst().orElse(null);
        });
    }

    static List<?> members(Object value) {
        return value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    }

    /** Sets compare as equal: the language leaves their order open. */
    static int compare(Object a, Object b) {
        if (rank(a) != rank(b) || a == null || a instanceof List) {
            return rank(a) - rank(b);
        } else if (a instanceof Thing thing) {
            return Long.compare(thing.id(), ((Thing) b).id());
        }
        return a instanceof Number x
                ? Double.compare(x.doubleValue(), ((Number) b).doubleValue())
                : a.toString().compareTo(b.toString());
    }

    private static int rank(Object value) {
        return value == null
                ? 0
                : value instanceof Boolean ? 1 : value instanceof Number ? 2 : value instanceof String ? 3 : 4;
    }

    private static Part<Object> variable(String name) {
        return new Part<>(name, row -> row.get(name));
    }

    private Part<Object> constant() {
        Object value = pick(SmallGraph.VALUES);
        return new Part<>(value instanceof String ? "'" + value + "'" : value.toString(), row -> value);
    }

    private static List<Object> values(Map<String, Object> row, String name, String key) {
        return row.get(name) instanceof Thing thing ? thing.values(key) : List.of();
    }

    private static List<String> ofKind(List<String> scope, String kind) {
        return scope.stream().filter(name -> name.startsWith(kind)).toList();
    }

    private static Map<String, Object> with(Map<String, Object> row, String name, Object value) {
        Map<String, Object> extended = new HashMap<>(row);
        extended.put(name, value);
        return extended;
    }

    private <V> V pick(List<V> choices) {
        return SmallGraph.pick(random, choices);
    }
}
