package org.gcore.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Prints the times and their ratios as Markdown. */
final class Report {
    private Report() {}

    static void print(List<QueryTimes> standings) {
        System.out.println("| Ratio | Queries | Geometric mean | Highest |\n|---|--:|--:|---|");
        summary("ours / by hand", standings, each -> each.ratio(Contestant.OURS, Contestant.HAND));
        summary("ours, typed / by hand", standings, each -> each.ratio(Contestant.TYPED, Contestant.HAND));
        summary(
                "ours, typed / by hand: without paths, joins, CONSTRUCT",
                standings,
                each -> each.query().runtime()
                        ? OptionalDouble.empty()
                        : each.ratio(Contestant.TYPED, Contestant.HAND));
        summary("ours, typed / ours", standings, each -> each.ratio(Contestant.TYPED, Contestant.OURS));
        summary(
                "ours, typed, loaded / ours, loaded",
                standings,
                each -> each.ratio(Contestant.TYPED_LOADED, Contestant.LOADED));
        summary("ours / cypher-for-gremlin", standings, each -> each.ratio(Contestant.OURS, Contestant.TRANSLATED));
        summary("ours / naive", standings, each -> each.ratio(Contestant.OURS, Contestant.NAIVE));
        summary(
                "ours / Java: paths, joins, CONSTRUCT",
                standings,
                each -> each.query().runtime() ? each.ratio(Contestant.OURS, Contestant.JAVA) : OptionalDouble.empty());
        summary("ours / Neo4j", standings, each -> each.ratio(Contestant.OURS, Contestant.NEO4J));
        summary("ours, loaded / Neo4j", standings, each -> each.ratio(Contestant.LOADED, Contestant.NEO4J));
        summary(
                "slower / faster of ours and reordered",
                standings,
                each -> each.ratio(Contestant.OURS, Contestant.REORDERED).stream()
                        .map(ratio -> Math.max(ratio, 1 / ratio))
                        .findAny());
        for (Contestant contestant : List.of(Contestant.OURS, Contestant.LOADED, Contestant.JAVA)) {
            summary(
                    "large / small graph, time: " + contestant.title,
                    standings,
                    each -> each.growth(contestant, Timing.Cell::millis));
        }
        summary(
                "large / small graph, bytes allocated: ours, loaded",
                standings,
                each -> each.growth(Contestant.LOADED, Timing.Cell::allocated));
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
