package org.gcore.tests.differential;

import java.util.ArrayList;
import java.util.List;

/** Patterns and regexes. Each adds its new variables to the scope. */
final class RandomPatterns {
    private final Choices random;
    private final RandomExpressions expressions;
    private int names;
    /** The PATH clauses that are in scope. */
    final List<String> clauses = new ArrayList<>();

    RandomPatterns(Choices random, RandomExpressions expressions) {
        this.random = random;
        this.expressions = expressions;
    }

    String fresh(String kind, List<String> scope) {
        scope.add(kind + ++names);
        return kind + names;
    }

    String pattern(List<String> scope) {
        if (random.oneIn(10)) {
            return cycle(scope);
        }
        StringBuilder text = new StringBuilder(node(scope));
        for (int links = random.nextInt(3); links > 0; links--) {
            text.append(link(scope)).append(node(scope));
        }
        return text.toString();
    }

    /** Of one label, which the planner closes by membership. */
    private String cycle(List<String> scope) {
        String edge = "[" + random.pick("", ":r") + "]";
        String start = "(" + fresh("n", scope) + ")";
        return start
                + String.join("", random.several(2, () -> arrow(edge) + "(" + fresh("n", scope) + ")"))
                + arrow(edge)
                + start;
    }

    String arrow(String inside) {
        return random.pick("-%s->", "<-%s-", "-%s-").replace("%s", inside);
    }

    String node(List<String> scope) {
        String name =
                random.oneIn(4) ? "" : random.oneIn(3) ? expressions.over(scope, "n", "%s", "") : fresh("n", scope);
        return "(" + name + filters(scope, true) + ")";
    }

    private String filters(List<String> scope, boolean ofNode) {
        return random.maybe(4, () -> expressions.labels(ofNode))
                + random.maybe(
                        8,
                        () -> " {" + random.pick("k", "v") + " = "
                                + (random.oneIn(2)
                                        ? fresh("x", scope)
                                        : expressions.over(scope, "x", "%s", expressions.constant()))
                                + "}");
    }

    String link(List<String> scope) {
        if (!random.oneIn(5)) {
            return arrow("["
                    + (random.oneIn(2)
                            ? fresh("e", scope)
                            : random.maybe(12, () -> expressions.over(scope, "e", "%s", "")))
                    + filters(scope, false) + "]");
        } else if (random.oneIn(8)) {
            return random.pick("-/@%s/->", "<-/@%s:P/-", "-/@%s<:r*>/->").replace("%s", fresh("p", scope));
        }
        String quantifier = random.pick(
                "", "", "2 SHORTEST ", "3 SHORTEST ", "2 DISJUNCT SHORTEST ", "ALL SIMPLE ", "ALL ", "ALL SHORTEST ");
        return arrow("/ " + quantifier + random.maybe(2, () -> fresh("ALL ".equals(quantifier) ? "w" : "p", scope))
                + (random.oneIn(6) ? "" : "<" + regex(2) + ">") + random.maybe(2, () -> " COST " + fresh("c", scope))
                + "/");
    }

    String regex(int depth) {
        return switch (random.nextInt(depth > 0 ? 10 : 3)) {
            case 0 -> random.pick(":r", ":s", "_", ":r|s", ":r!");
            case 1, 2 -> clauses.isEmpty() ? "_" : "~" + SmallGraph.pick(random, clauses);
            case 3 -> "(" + regex(depth - 1) + " " + regex(depth - 1) + ")";
            case 4 -> "(" + regex(depth - 1) + " | " + regex(depth - 1) + ")";
            case 6 ->
                "(" + regex(depth - 1) + random.pick("", "*{1..2}") + " & "
                        + random.pick(":r", "_ _", ":s!*{0..2}", "_ @(:A) _?", "_^ | :r") + ")";
            case 5 ->
                "(" + regex(depth - 1) + random.pick(" @(:A))", " @(t WHERE t.v > 0))", " @(t WHERE (t)-[:s]->()))");
            default -> "(" + regex(depth - 1) + random.pick("*", "+", "?", "^", "*{1..2}", "*{2..}") + ")";
        };
    }

    String clause() {
        List<String> scope = new ArrayList<>();
        String definition =
                switch (random.nextInt(4)) {
                    case 0 ->
                        "()" + arrow("[e" + random.pick("", ":r") + "]") + "()"
                                + random.pick("", " COST e.v", " WHERE e.v >= 0 COST e.v");
                    case 1 -> "<" + regex(1) + ">";
                    default ->
                        node(scope)
                                + arrow("[" + fresh("e", scope) + "]")
                                + node(scope)
                                + random.maybe(4, () -> arrow("[]") + "()")
                                + random.maybe(3, () -> " WHERE " + expressions.condition(scope, 0))
                                + random.maybe(
                                        2,
                                        () -> " COST coalesce(" + expressions.over(scope, "ne", "%s.v", "1")
                                                + ", 0.5)");
                };
        return "PATH " + fresh("step", clauses) + " = " + definition + "\n";
    }
}
