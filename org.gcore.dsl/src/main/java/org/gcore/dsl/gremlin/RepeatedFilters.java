package org.gcore.dsl.gremlin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcore.dsl.groovy.Groovy;
import org.gcore.dsl.groovy.Groovy.Step;
import org.gcore.dsl.groovy.Steps;

/**
 * Works round a fault of TinkerPop's FilterRankingStrategy. Where a traversal has two equal filters, it forgets which labels the
 * second one reads, and moves the as() before it to its end. It moves nothing past a local().
 */
final class RepeatedFilters {
    private static final Set<String> PARENTS = Set.of("and", "or", "not", "where", "filter");

    private final Map<List<Object>, Integer> counts = new HashMap<>();

    private RepeatedFilters() {}

    static Steps guarded(Steps traversal) {
        RepeatedFilters filters = new RepeatedFilters();
        filters.count(traversal.all());
        return new Steps(filters.guard(traversal.all()));
    }

    private void count(List<Step> steps) {
        for (Step step : steps) {
            if (PARENTS.contains(step.name())) {
                counts.merge(form(step), 1, Integer::sum);
            }
            children(step).forEach(child -> count(child.steps()));
        }
    }

    private List<Step> guard(List<Step> steps) {
        List<Step> guarded = new ArrayList<>();
        Set<Groovy> labels = new HashSet<>();
        for (Step step : steps) {
            List<Groovy> arguments = step.arguments().stream()
                    .map(each -> each instanceof Groovy.Chain child
                            ? new Groovy.Chain(child.receiver(), guard(child.steps()))
                            : each)
                    .toList();
            boolean atRisk = PARENTS.contains(step.name())
                    && children(step).stream().anyMatch(child -> reads(child, labels))
                    && counts.get(form(step)) > 1;
            Step own = new Step(step.name(), arguments, step.closure(), step.startsLine() && !atRisk);
            guarded.add(
                    atRisk ? Step.of("local", Groovy.chain("__", List.of(own))).onNewLine() : own);
            if ("as".equals(step.name())) {
                labels.addAll(step.arguments());
            } else if (atRisk || !isFilterOrComment(step)) {
                labels.clear();
            }
        }
        return guarded;
    }

    private static boolean isFilterOrComment(Step step) {
        return PARENTS.contains(step.name())
                || step.name().startsWith("has")
                || Set.of("", "is", "dedup", "order", "by").contains(step.name());
    }

    private static boolean reads(Groovy argument, Set<Groovy> labels) {
        return labels.contains(argument)
                || !labels.isEmpty()
                        && argument instanceof Groovy.Chain chain
                        && chain.steps().stream()
                                .flatMap(step -> step.arguments().stream())
                                .anyMatch(inner -> reads(inner, labels));
    }

    /** Without its comments and line breaks. */
    private static List<Object> form(Step step) {
        return List.of(
                step.name(),
                step.arguments().stream()
                        .map(each -> each instanceof Groovy.Chain child
                                ? child.steps().stream()
                                        .filter(inner -> !inner.name().isEmpty())
                                        .map(RepeatedFilters::form)
                                        .toList()
                                : each)
                        .toList());
    }

    /** A predicate is a chain too, but no traversal. */
    private static List<Groovy.Chain> children(Step step) {
        return step.arguments().stream()
                .filter(each ->
                        each instanceof Groovy.Chain chain && chain.receiver().equals(Groovy.text("__")))
                .map(Groovy.Chain.class::cast)
                .toList();
    }
}
