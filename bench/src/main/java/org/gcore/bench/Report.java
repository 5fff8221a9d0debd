package org.gcore.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Prints the times and their ratios as Markdown. */
final class Report {
    private Report() {}

    static void print(List<QueryTimes> standings) {
        System.out.println("| Ratio | Queries | Geometric mean | Highest |\n|---|--:|--:|---|");
        List<QueryTimes> snb = those(standings, each -> each.data().startsWith("SNB"));
        List<QueryTimes> plain = those(standings, each -> !each.query().runtime());
        List<QueryTimes> others = those(standings, each -> each.query().runtime());
        compare(Contestant.TYPED, Contestant.HAND, "", standings);
        compare(Contestant.TYPED, Contestant.HAND, ": without paths, joins, CONSTRUCT", plain);
        compare(Contestant.PORTABLE, Contestant.HAND, ": without paths, joins, CONSTRUCT", plain);
        compare(Contestant.PORTABLE, Contestant.HAND, ": paths and CONSTRUCT", others);
        compare(Contestant.OURS, Contestant.HAND, "", standings);
        compare(Contestant.TYPED, Contestant.OURS, "", standings);
        compare(Contestant.TYPED, Contestant.TRANSLATED, "", standings);
        compare(Contestant.TYPED, Contestant.NAIVE, "", standings);
        compare(Contestant.TYPED, Contestant.JAVA, ": paths, joins, CONSTRUCT", others);
        compare(Contestant.TYPED, Contestant.NEO4J, ": SNB", snb);
        compare(Contestant.LOADED, Contestant.NEO4J, ": SNB", snb);
        compare(Contestant.TYPED_LOADED, Contestant.NEO4J, ": SNB", snb);
        compare(
                Contestant.TYPED_LOADED,
                Contestant.NEO4J,
                ": other data",
                those(standings, each -> !snb.contains(each)));
        compare(Contestant.TYPED_LOADED, Contestant.KUZU, "", standings);
        summary(
                "slower / faster of ours and reordered",
                standings,
                each -> each.ratio(Contestant.OURS, Contestant.REORDERED).stream()
                        .map(ratio -> Math.max(ratio, 1 / ratio))
                        .findAny());
        List<QueryTimes> social = those(standings, each -> !snb.contains(each));
        for (Contestant contestant : List.of(Contestant.TYPED, Contestant.TYPED_LOADED, Contestant.JAVA)) {
            summary(
                    "large / small graph, time: " + contestant.title,
                    social,
                    each -> each.growth(contestant, Timing.Cell::millis));
        }
        summary(
                "large / small graph, bytes allocated: " + Contestant.TYPED_LOADED.title,
                social,
                each -> each.growth(Contestant.TYPED_LOADED, Timing.Cell::allocated));
        System.out.println(Arrays.stream(Contestant.values())
                .map(each -> each.title)
                .collect(Collectors.joining(" | ", "\n| Data | Query | ", " |")));
        System.out.println("|---|---|" + "--:|".repeat(Contestant.values().length));
        standings.forEach(standing -> System.out.println(row(standing)));
    }

    static String row(QueryTimes standing) {
        return Arrays.stream(Contestant.values())
                .map(standing.cells()::get)
                .map(cell -> cell == null ? "" : (cell.capped() ? "> " : "") + figure(cell.millis()))
                .collect(Collectors.joining(
                        " | ", "| " + standing.data() + " | " + standing.query().name() + " | ", " |"));
    }

    private static List<QueryTimes> those(List<QueryTimes> standings, Predicate<QueryTimes> test) {
        return standings.stream().filter(test).toList();
    }

    private static void compare(Contestant one, Contestant other, String which, List<QueryTimes> standings) {
        summary(one.title + " / " + other.title + which, standings, each -> each.ratio(one, other));
    }

    private static void summary(String title, List<QueryTimes> standings, Function<QueryTimes, OptionalDouble> ratio) {
        List<QueryTimes> known =
                standings.stream().filter(each -> ratio.apply(each).isPresent()).toList();
        ToDoubleFunction<QueryTimes> value = each -> ratio.apply(each).getAsDouble();
        known.stream()
                .max(Comparator.comparingDouble(value))
                .ifPresent(worst -> System.out.printf(
                        "| %s | %d | %s | %s (%s, %s) |%n",
                        title,
                        known.size(),
                        figure(Math.exp(known.stream()
                                .mapToDouble(value)
                                .map(Math::log)
                                .average()
                                .orElseThrow())),
                        figure(value.applyAsDouble(worst)),
                        worst.query().name(),
                        worst.data()));
    }

    /** Three digits are more than two cores can tell. */
    static String figure(double value) {
        return new BigDecimal(value).round(new MathContext(value < 1 ? 2 : 3)).toPlainString();
    }
}
