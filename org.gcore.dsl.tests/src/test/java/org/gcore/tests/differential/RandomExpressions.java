package org.gcore.tests.differential;

import java.util.ArrayList;
import java.util.List;

/** Expressions that seldom fail. A variable's first letter is its kind: node, edge, path, w for an ALL path, cost, x for a value. */
final class RandomExpressions {
    private final Choices random;
    private final RandomQueries queries;

    RandomExpressions(Choices random, RandomQueries queries) {
        this.random = random;
        this.queries = queries;
    }

    /** The form with one of the variables of those kinds for %s, or else the default. */
    String over(List<String> scope, String kinds, String form, String otherwise) {
        List<String> names = scope.stream()
                .filter(name -> kinds.contains(name.substring(0, 1)))
                .toList();
        return names.isEmpty() ? otherwise : form.replace("%s", SmallGraph.pick(random, names));
    }

    String constant() {
        return random.pick("1", "2", "'a'", "2.5", "TRUE", "'b'", "0", "NULL");
    }

    /** A value that a property may hold. */
    String plain(List<String> scope, int depth) {
        return switch (random.nextInt(depth > 0 ? 15 : 6)) {
            case 0, 1 -> over(scope, "ne", "%s.k", constant());
            case 2, 3 -> number(scope, depth);
            case 4 -> over(scope, "x", "%s", constant());
            case 5 -> constant();
            case 6 -> "(" + condition(scope, depth - 1) + ")";
            case 7 -> "coalesce(" + plain(scope, depth - 1) + ", " + plain(scope, depth - 1) + ")";
            case 8 ->
                "CASE " + plain(scope, depth - 1) + " WHEN " + constant() + " THEN " + plain(scope, 0)
                        + random.maybe(2, () -> " ELSE " + plain(scope, 0)) + " END";
            case 9 -> random.pick("upper", "trim", "length") + "('a' + " + over(scope, "ne", "%s.v", "1") + ")";
            case 11 -> random.pick("greatest(", "least(") + plain(scope, depth - 1) + ", " + plain(scope, 0) + ")";
            case 12 ->
                random.pick(
                                "replace(%s, '1', ',,')",
                                "matches(%s, ',[a1],|.*2')", "split(%s, ',')[1]", "size(split(%s, ',1'))")
                        .replace("%s", "',' + " + over(scope, "ne", "%s.v", "1") + " + ','");
            case 13 ->
                random.pick("year", "month", "day", "dayOfWeek", "hour", "minute", "second") + "(CAST("
                        + over(scope, "ne", "%s.v", "1") + " * 987654321987 - 1000000000001 AS TIMESTAMP))";
            case 10 -> list(scope, depth - 1) + "[" + random.pick("0", "-1", "1") + "]";
            default -> "(SELECT " + queries.aggregateOverMatch(scope, depth - 1) + ")";
        };
    }

    String value(List<String> scope, int depth) {
        return switch (random.nextInt(8)) {
            case 0, 1 -> over(scope, "ne", "%s", constant());
            case 2 ->
                random.oneIn(2)
                        ? list(scope, depth)
                        : over(
                                scope,
                                "p",
                                "%s",
                                over(scope, "e", random.pick("source(%s)", "target(%s).k"), constant()));
            default -> plain(scope, depth);
        };
    }

    String number(List<String> scope, int depth) {
        return switch (random.nextInt(depth > 0 ? 10 : 6)) {
            case 0, 1 -> over(scope, "ne", "%s.v", "1");
            case 2 -> over(scope, "ne", random.pick("id(%s)", "size(%s.k)"), "2");
            case 3, 4 ->
                over(
                        scope,
                        "c",
                        "%s",
                        over(scope, "p", random.pick("length(%s)", "cost(%s)"), over(scope, "ne", "%s.v", "0")));
            case 5 -> random.pick("1", "2", "0.5");
            case 6, 7 ->
                "(" + number(scope, depth - 1) + random.pick(" + ", " - ", " * ") + number(scope, depth - 1) + ")";
            case 8 ->
                random.pick(
                                "abs(%s)",
                                "round(%s / 2)",
                                "(%s % 2)",
                                "(- %s)",
                                "CAST(%s AS INTEGER)",
                                "log(abs(%s) + 1)",
                                "exp(%s)")
                        .replace("%s", number(scope, depth - 1));
            default -> "(SELECT COUNT(*) " + queries.match(new ArrayList<>(scope), depth - 1) + ")";
        };
    }

    String list(List<String> scope, int depth) {
        return switch (random.nextInt(5)) {
            case 0 -> "[" + String.join(", ", random.several(3, this::constant)) + "]";
            case 1 -> over(scope, "ne", random.pick("labels(%s)", "keys(%s)"), "[]");
            case 2 ->
                over(scope, "p", random.pick("[i IN nodes(%s) | i.v]", "[i IN edges(%s) WHERE i:r | id(i)]"), "[0..2]");
            case 3 -> "[i IN " + over(scope, "ne", "%s.k", "[1, 2]") + " WHERE i <> " + plain(scope, 0) + "]";
            default -> "[" + number(scope, depth) + ", " + constant() + "]";
        };
    }

    String labels(boolean ofNode) {
        String labels = random.pick(":A", ":B", ":A", ":A|B", ":A:B");
        return ofNode ? labels : labels.replace('A', 'r').replace('B', 's');
    }

    String condition(List<String> scope, int depth) {
        return switch (random.nextInt(depth > 0 ? 16 : 8)) {
            case 0, 1, 2 ->
                plain(scope, depth) + random.pick(" <> ", " = ", " < ", " <= ", " > ", " >= ") + plain(scope, 0);
            case 3 -> over(scope, "n", "%s", "1") + random.pick(" <> ", " = ") + over(scope, "n", "%s", "1");
            case 4 -> value(scope, 0) + random.pick(" IS NOT NULL", " IS NULL");
            case 5 ->
                random.oneIn(2)
                        ? over(scope, "n", "(%s" + labels(true) + ")", "TRUE")
                        : over(scope, "e", "(%s" + labels(false) + ")", "TRUE");
            case 6 ->
                plain(scope, 0)
                        + random.pick(" IN ", " SUBSET OF ")
                        + (random.oneIn(2) ? list(scope, 0) : over(scope, "ne", "%s.k", "[1]"));
            case 7 -> "between(" + number(scope, 0) + ", 1, 2)";
            case 8, 9 -> "(" + random.maybe(2, () -> "NOT ") + queries.patternFrom(scope) + ")";
            case 10 -> "EXISTS (" + queries.any(scope, depth - 1) + ")";
            case 12 ->
                plain(scope, 0) + random.pick(" IN ", " SUBSET OF ") + "(" + queries.column(scope, depth - 1) + ")";
            case 13 -> over(scope, "e", "(" + random.pick("source", "target") + "(%s)" + labels(true) + ")", "TRUE");
            case 11 -> "(NOT " + condition(scope, depth - 1) + ")";
            default ->
                "(" + condition(scope, depth - 1) + random.pick(" OR ", " AND ") + condition(scope, depth - 1) + ")";
        };
    }

    String aggregate(List<String> scope) {
        String distinct = random.maybe(4, () -> "DISTINCT ");
        return switch (random.nextInt(7)) {
            case 0, 1 -> "COUNT(*)";
            case 4 ->
                random.pick("COLLECT(", "GROUP_CONCAT(") + distinct
                        + over(scope, "ne", random.pick("%s.k", "%s.v"), "1") + " ORDER BY "
                        + String.join(", ", random.several(2, () -> plain(scope, 0) + random.pick("", " DESC"))) + ")";
            case 2 -> "COUNT(" + distinct + value(scope, 0) + ")";
            case 3 -> random.pick("SUM(", "AVG(") + distinct + number(scope, 1) + ")";
            default ->
                random.pick("MIN(", "MAX(", "COLLECT(", "GROUP_CONCAT(") + distinct
                        + over(scope, "ne", random.pick("%s.k", "%s.v"), "1") + ")";
        };
    }
}
