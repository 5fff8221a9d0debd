package org.gcore.tests.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Queries over all clauses, on the default graph and the graphs in {@link #graphs}. */
final class RandomQueries {
    final List<String> graphs = new ArrayList<>();
    final RandomExpressions expressions;
    final RandomPatterns patterns;
    private final Choices random;
    private final Random order;

    /** {@code order} shuffles patterns and conditions, and chooses nothing else. */
    RandomQueries(Choices random, long order) {
        this.random = random;
        this.order = new Random(order);
        expressions = new RandomExpressions(random, this);
        patterns = new RandomPatterns(random, expressions);
    }

    String source() {
        String views = random.maybe(4, () -> {
            String query = graph(List.of(), 1);
            return "GRAPH VIEW " + patterns.fresh("view", graphs) + " AS (" + query + ");\n";
        });
        String unfolded = random.maybe(4, this::unfoldableViews);
        String local = random.maybe(10, () -> {
            String query = graph(List.of(), 0);
            return "GRAPH " + patterns.fresh("local", graphs) + " AS (" + query + ")\n";
        });
        return views
                + unfolded
                + local
                + random.maybe(3, patterns::clause)
                + random.maybe(8, patterns::clause)
                + any(List.of(), 2);
    }

    /** One view, or one on another, that only keeps, edits and links matched nodes. The query then reads it. */
    private String unfoldableViews() {
        return String.join("", random.several(2, () -> {
            List<String> scope = new ArrayList<>();
            String from = patterns.fresh("n", scope);
            String edge = patterns.fresh("e", scope);
            String to = patterns.fresh("n", scope);
            String link = patterns.arrow("[" + edge + random.pick("", ":r") + "]") + "(" + to
                    + random.pick("", "", ":B") + ")";
            String match = " MATCH (" + from + random.pick("", "", ":A") + ")"
                    + random.maybe(5, () -> " OPTIONAL (" + from + ")") + link
                    + random.maybe(3, () -> ", (" + to + ")" + patterns.link(scope) + patterns.node(scope))
                    + random.maybe(2, () -> " WHERE " + expressions.condition(scope, 0));
            List<String> items = random.several(2, () -> switch (random.nextInt(6)) {
                case 0 -> "(" + from + edits(scope, true) + ")";
                case 1, 2 -> "(" + from + ")-[" + edge + random.maybe(3, () -> edits(scope, false)) + "]-(" + to + ")";
                case 3 -> graphs.isEmpty() ? "(" + to + ")" : graphs.get(graphs.size() - 1);
                default ->
                    "(" + from + ")-[" + edits(scope, false) + "]->(" + expressions.over(scope, "n", "%s", to) + ")"
                            + random.maybe(4, () -> random.pick(" WHEN COUNT(*) > 1", " WHEN " + from + ".v > 0"));
            });
            String name = patterns.fresh("view", graphs);
            return "GRAPH VIEW " + name + " AS (CONSTRUCT " + String.join(", ", items) + match + ");\nUSE " + name
                    + ";\n";
        }));
    }

    String any(List<String> outer, int depth) {
        return random.nextInt(5) > 2
                ? graph(outer, depth)
                : random.oneIn(10) ? column(outer, depth) : table(outer, depth);
    }

    String graph(List<String> outer, int depth) {
        String first = construct(outer, depth);
        return first
                + random.maybe(
                        5,
                        () -> random.pick(" UNION ", " INTERSECT ", " MINUS ")
                                + (graphs.isEmpty() || random.oneIn(2)
                                        ? "(" + construct(outer, 0) + ")"
                                        : SmallGraph.pick(random, graphs)));
    }

    /** Adds the match's variables to the scope. */
    String match(List<String> scope, int depth) {
        StringBuilder text = new StringBuilder("MATCH "
                + random.maybe(12, () -> random.pick("DIFFERENT NODES ", "DIFFERENT EDGES ")) + block(scope, depth));
        List<String> first = List.copyOf(scope);
        for (int i = 0; i < 2 && random.oneIn(4); i++) {
            List<String> own = new ArrayList<>(first);
            text.append(" OPTIONAL ").append(block(own, 0));
            scope.addAll(own.subList(first.size(), own.size()));
        }
        return text.toString();
    }

    private String block(List<String> scope, int depth) {
        List<String> parts = random.several(
                depth > 1 ? 3 : 2,
                () -> patterns.pattern(scope)
                        + (graphs.isEmpty() ? "" : random.maybe(3, () -> " ON " + SmallGraph.pick(random, graphs))));
        List<String> conditions =
                random.oneIn(2) ? random.several(2, () -> expressions.condition(scope, depth)) : new ArrayList<>();
        Collections.shuffle(parts, order);
        Collections.shuffle(conditions, order);
        return String.join(", ", parts) + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions));
    }

    String patternFrom(List<String> outer) {
        List<String> scope = new ArrayList<>(outer);
        return "(" + expressions.over(scope, "n", "%s", "") + ")"
                + (random.oneIn(2)
                        ? patterns.arrow(random.pick("[]", "[:r]")) + "(" + expressions.over(scope, "n", "%s", "") + ")"
                        : patterns.link(scope) + patterns.node(scope));
    }

    /** A table of one column, which may be several that are combined. */
    String column(List<String> outer, int depth) {
        Supplier<String> one = () -> {
            List<String> scope = new ArrayList<>(outer);
            String match = match(scope, 0);
            return "SELECT " + expressions.plain(scope, Math.min(depth, 1)) + " AS "
                    + patterns.fresh("x", new ArrayList<>()) + " " + match;
        };
        return one.get()
                + String.join(
                        "",
                        random.several(
                                2,
                                () -> random.maybe(
                                        2,
                                        () -> random.pick(" UNION ", " UNION ALL ", " INTERSECT ", " MINUS ")
                                                + one.get())));
    }

    /** Adds the variables of its sources to the scope. */
    private String from(List<String> scope) {
        return "FROM "
                + String.join(", ", random.several(2, () -> {
                    int form = random.nextInt(5);
                    if (form == 0) {
                        String list = random.oneIn(2)
                                ? expressions.list(scope, 0)
                                : expressions.over(scope, "ne", "%s.k", "[1, NULL, 1]");
                        return patterns.fresh("x", scope) + " IN " + list;
                    } else if (form == 1) {
                        String table = column(scope, 0);
                        return "(" + table.replaceFirst(" AS x\\d+", " AS " + patterns.fresh("x", scope)) + ")";
                    }
                    List<String> inner = new ArrayList<>(scope);
                    String match = match(inner, 0);
                    String node = expressions.over(inner.subList(scope.size(), inner.size()), "n", "%s", "");
                    String value = random.oneIn(2) ? expressions.aggregate(inner) : expressions.plain(inner, 0);
                    String name = patterns.fresh("x", scope);
                    String own = node.isEmpty() || random.oneIn(4)
                            ? ""
                            : random.oneIn(4) ? patterns.fresh("n", scope) : node;
                    if (!own.isEmpty() && own.equals(node)) {
                        scope.add(node);
                    }
                    return "(SELECT " + random.maybe(4, () -> "DISTINCT ")
                            + (own.isEmpty() ? "" : own.equals(node) ? node + ", " : node + " AS " + own + ", ") + value
                            + " AS " + name + " " + match
                            + random.maybe(
                                    2,
                                    () -> " ORDER BY " + name + random.pick("", " DESC")
                                            + (own.isEmpty() ? "" : ", " + own) + " LIMIT " + random.nextInt(4))
                            + ")";
                }))
                + " ";
    }

    String aggregateOverMatch(List<String> outer, int depth) {
        List<String> scope = new ArrayList<>(outer);
        String match = match(scope, depth);
        return random.pick("MAX(", "MIN(", "COUNT(") + expressions.plain(scope, 0) + ") " + match;
    }

    String table(List<String> outer, int depth) {
        List<String> scope = new ArrayList<>(outer);
        String from = random.maybe(4, () -> from(scope));
        String match = from + (!from.isEmpty() && random.oneIn(3) ? "" : match(scope, depth));
        boolean grouped = random.oneIn(2);
        List<String> items = grouped && random.oneIn(3)
                ? new ArrayList<>()
                : random.several(3, () -> expressions.value(scope, Math.min(depth, 1)));
        String groupBy = "";
        if (grouped && !items.isEmpty() && random.oneIn(2)) {
            String key = expressions.over(scope, "ne", "%s", "1 + 1");
            items = new ArrayList<>(List.of(scope.contains(key) ? key + random.pick("", ".k", ".v") : key));
            groupBy = " GROUP BY " + key;
        }
        items.addAll(grouped ? random.several(2, () -> expressions.aggregate(scope)) : List.of());
        List<String> aliases = new ArrayList<>();
        items.replaceAll(item -> item + " AS " + patterns.fresh("a", aliases));
        Supplier<String> alias = () -> SmallGraph.pick(random, aliases);
        return "SELECT " + random.maybe(5, () -> "DISTINCT ") + String.join(", ", items) + " " + match + groupBy
                + random.maybe(
                        grouped ? 4 : 20, () -> " HAVING " + alias.get() + random.pick(" > 1", " <> 2", " IS NOT NULL"))
                + random.maybe(
                        3,
                        () -> " ORDER BY "
                                + String.join(", ", random.several(3, () -> alias.get() + random.pick("", " DESC")))
                                + random.maybe(2, () -> " LIMIT " + random.nextInt(4))
                                + random.maybe(4, () -> " OFFSET 1"));
    }

    private String construct(List<String> outer, int depth) {
        List<String> scope = new ArrayList<>(outer);
        String sources = random.maybe(8, () -> from(scope));
        int known = scope.size();
        String fixed =
                "(" + patterns.fresh("n", scope) + ")" + patterns.link(scope) + "(" + patterns.fresh("n", scope) + ")";
        String from = scope.get(known);
        String to = scope.get(scope.size() - 1);
        List<String> linked = List.copyOf(scope.subList(known, scope.size()));
        String match = match(scope, depth).replaceFirst("^MATCH (DIFFERENT \\w+ )?", "$0" + fixed + ", ");
        List<String> built = new ArrayList<>();
        List<String> items = random.several(3, () -> switch (random.nextInt(graphs.isEmpty() ? 5 : 6)) {
            case 0 -> "(" + from + edits(scope, true) + ")" + original(linked) + "(" + to + ")";
            case 1 -> node(scope, built);
            case 5 -> SmallGraph.pick(random, graphs);
            default ->
                node(scope, built)
                        + random.pick("-[%s]->", "<-[%s]-")
                                .replace(
                                        "%s",
                                        random.maybe(6, () -> expressions.over(scope, "e", "=%s", ""))
                                                + group(scope)
                                                + edits(scope, false))
                        + node(scope, built)
                        + random.maybe(
                                5,
                                () -> expressions.over(
                                        built,
                                        "nm",
                                        random.pick(" SET %s.v := 1", " REMOVE %s.k", " SET %s:C", " REMOVE %s:A"),
                                        ""))
                        + random.maybe(
                                5,
                                () -> " WHEN "
                                        + (random.oneIn(2)
                                                ? "COUNT(*) > 1"
                                                : expressions.over(scope, "n", "%s.v > 0", "TRUE")));
        });
        return "CONSTRUCT " + String.join(", ", items) + " " + sources + match;
    }

    /** The matched link itself, or else a new edge each way. */
    private String original(List<String> linked) {
        return expressions.over(
                linked,
                "e",
                "-[%s]-",
                expressions.over(
                        linked,
                        "p",
                        random.pick("-/%s/->", "-/@%s:P/->"),
                        expressions.over(linked, "w", "-/%s/->", "<-[:r]->")));
    }

    private String node(List<String> scope, List<String> built) {
        if (random.oneIn(3)) {
            return "(" + patterns.fresh("m", built) + random.maybe(3, () -> expressions.over(scope, "n", "=%s", ""))
                    + group(scope) + edits(scope, true) + ")";
        } else if (random.oneIn(6)) {
            return "(" + expressions.over(built, "m", "%s", "") + ")";
        }
        String name = expressions.over(scope, "n", "%s", "");
        built.add(name);
        return "(" + name + random.maybe(2, () -> edits(scope, true)) + ")";
    }

    private String group(List<String> scope) {
        return random.maybe(
                3,
                () -> " GROUP "
                        + String.join(
                                ", ",
                                random.several(
                                        2, () -> expressions.over(scope, "ne", random.pick("%s", "%s.k", "%s.v"), "1")))
                        + " ");
    }

    private String edits(List<String> scope, boolean ofNode) {
        return random.maybe(2, () -> ofNode ? random.pick(":A", ":B") : random.pick(":r", ":s"))
                + random.maybe(
                        3,
                        () -> " {k := " + (random.oneIn(2) ? expressions.aggregate(scope) : expressions.plain(scope, 1))
                                + "}");
    }
}
