package org.gcore.tests.emf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random MATCH clauses on the library, with conditions on attributes and on patterns. */
final class RandomPatterns {
    private static final List<String> EDGES = List.of(
            "Author wrote Book",
            "Book authors Author",
            "Person knows Person",
            "Reader borrowed Book",
            "Book sequel Book");

    private final Random random;
    private int nodes;

    RandomPatterns(Random random) {
        this.random = random;
    }

    String match() {
        return "MATCH " + (random.nextInt(3) == 0 ? "DIFFERENT NODES " : "") + block(new LinkedHashMap<>(), 2);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** {@code scope} says of each variable whether it is a book. */
    private String block(Map<String, Boolean> scope, int depth) {
        String patterns = edge(scope) + (random.nextInt(3) == 0 ? ", " + edge(scope) : "");
        return patterns + (random.nextInt(4) == 0 ? "" : " WHERE " + condition(scope, depth));
    }

    private String edge(Map<String, Boolean> scope) {
        String[] edge = EDGES.get(random.nextInt(EDGES.size())).split(" ");
        return node(scope, edge[0]) + "-[:" + edge[1] + "]->" + node(scope, edge[2]);
    }

    private String node(Map<String, Boolean> scope, String label) {
        boolean book = "Book".equals(label);
        List<String> known =
                scope.keySet().stream().filter(name -> scope.get(name) == book).toList();
        String name = known.isEmpty() || random.nextBoolean() ? "n" + ++nodes : known.get(random.nextInt(known.size()));
        scope.put(name, book);
        String filter = book
                ? pick("year = 1910", "genre = 'science'", "price = 9.9", "topics = 'logic'")
                : pick("born = 1872", "name = 'Carroll'");
        return "(" + name + (random.nextInt(3) == 0 ? ":" + label : "")
                + (random.nextInt(8) == 0 ? " {" + filter + "}" : "") + ")";
    }

    private String condition(Map<String, Boolean> scope, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 9)) {
            case 2 -> "NOT " + condition(scope, depth - 1);
            case 3 -> "(" + condition(scope, depth - 1) + pick(" AND ", " OR ") + condition(scope, depth - 1) + ")";
            case 4, 5, 6 -> pick("NOT ", "NOT ", "") + edge(new LinkedHashMap<>(scope));
            case 7, 8 ->
                pick("NOT ", "") + "EXISTS (SELECT 1 MATCH " + block(new LinkedHashMap<>(scope), depth - 1) + ")";
            default -> test(scope);
        };
    }

    private String test(Map<String, Boolean> scope) {
        String[] names = scope.keySet().toArray(String[]::new);
        String one = pick(names);
        String other = pick(names);
        String key = scope.get(other) ? ".year" : ".born";
        return (scope.get(one)
                        ? pick(
                                "%s.year > 1870",
                                "%s.price <= 9.9",
                                "%s.rare",
                                "%s.genre <> 'novel'",
                                "contains(%s.title, 'ed')",
                                "%s.year - 40 < %s",
                                "%s <> %3$s")
                        : pick(
                                "%s.born < 1850",
                                "%s.born IS NULL",
                                "%s:Author",
                                "%s.born = %s",
                                "%s.born <> %s",
                                "%s.name > 'K'",
                                "%s <> %3$s"))
                .formatted(one, other + key, other);
    }
}
