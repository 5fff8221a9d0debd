package org.gcore.dsl.planner;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Direction;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.GraphType;
import org.gcore.dsl.types.ObjectType;
import org.gcore.dsl.types.ObjectTypes;

/** How far a search from one node gets: the nodes of each type that it is expected to reach, and the edges that it reads. */
final class SearchEstimate {
    /** Few graphs are deeper. A repetition within another is followed half as far. */
    private static final int ROUNDS = 12;

    private static final double NODE_TEST = 0.5;
    private static final double MATCHES_OF_CLAUSE = 5;

    private final GraphType graph;
    private final Map<ObjectType, Double> reached;
    private double work = 1;

    SearchEstimate(Atom.Path path, ObjectTypes starts, RegexPlan regex) {
        graph = path.path().graph().type();
        reached = walk(regex, spread(1, starts), ROUNDS);
    }

    double ends(ObjectTypes among) {
        return among.stream()
                .mapToDouble(type -> reached.getOrDefault(type, 0.0))
                .sum();
    }

    double work() {
        return work;
    }

    private Map<ObjectType, Double> walk(RegexPlan regex, Map<ObjectType, Double> from, int rounds) {
        Map<ObjectType, Double> to = new LinkedHashMap<>();
        if (regex instanceof RegexPlan.Edge edge) {
            step(edge, from, to);
        } else if (regex instanceof RegexPlan.Priced priced) {
            step(priced.edge(), from, to);
        } else if (regex instanceof RegexPlan.Named named) {
            return walk(named.definition(), from, rounds);
        } else if (regex instanceof RegexPlan.Sequence sequence) {
            to = from;
            for (RegexPlan part : sequence.parts()) {
                to = walk(part, to, rounds);
            }
        } else if (regex instanceof RegexPlan.Either either) {
            for (RegexPlan choice : either.choices()) {
                add(walk(choice, from, rounds), 1, to);
            }
        } else if (regex instanceof RegexPlan.Repeat repeat) {
            return repeat(repeat, from, rounds);
        } else if (regex instanceof RegexPlan.RepeatGiven repeat) {
            return repeat(new RegexPlan.Repeat(repeat.part(), 0, null), from, rounds);
        } else if (regex instanceof RegexPlan.Both both) {
            return walk(both.leader(), from, rounds);
        } else if (regex instanceof RegexPlan.Segment segment) {
            double matches = MATCHES_OF_CLAUSE
                    * from.values().stream().mapToDouble(Double::doubleValue).sum();
            Variable last = ((Expr.Ref) segment.walk().get(segment.walk().size() - 1)).variable();
            work += matches;
            add(spread(matches, last.types().orElse(graph.of(Type.NODE))), 1, to);
        } else {
            add(from, NODE_TEST, to);
        }
        return to;
    }

    private Map<ObjectType, Double> repeat(RegexPlan.Repeat repeat, Map<ObjectType, Double> from, int rounds) {
        Map<ObjectType, Double> all = new LinkedHashMap<>(repeat.min() == 0 ? from : Map.of());
        Map<ObjectType, Double> frontier = from;
        int last = Math.min(rounds, Objects.requireNonNullElse(repeat.max(), rounds));
        for (int round = 1; round <= last; round++) {
            frontier = new LinkedHashMap<>(walk(repeat.part(), frontier, Math.max(1, rounds / 2)));
            if (round >= Math.min(repeat.min(), last)) {
                // A node is left only once.
                frontier.replaceAll((type, nodes) ->
                        Math.max(0, Math.min(nodes, Cardinality.count(type) - all.getOrDefault(type, 0.0))));
                add(frontier, 1, all);
            }
        }
        return all;
    }

    private void step(RegexPlan.Edge edge, Map<ObjectType, Double> from, Map<ObjectType, Double> to) {
        ObjectTypes named = graph.of(Type.EDGE).labelled(edge.labels());
        for (ObjectType link :
                (edge.except() ? graph.of(Type.EDGE).where(type -> !named.all().contains(type)) : named).all()) {
            if (edge.direction() != Direction.IN) {
                cross(link, link.sources(), link.targets(), from, to);
            }
            if (edge.direction() != Direction.OUT) {
                cross(link, link.targets(), link.sources(), from, to);
            }
        }
    }

    private void cross(
            ObjectType link,
            ObjectTypes near,
            ObjectTypes far,
            Map<ObjectType, Double> from,
            Map<ObjectType, Double> to) {
        double nodes =
                near.stream().mapToDouble(type -> from.getOrDefault(type, 0.0)).sum();
        double edges = nodes * Cardinality.count(link) / Cardinality.count(near);
        work += edges;
        add(spread(edges, far), 1, to);
    }

    private static Map<ObjectType, Double> spread(double nodes, ObjectTypes over) {
        Map<ObjectType, Double> shares = new LinkedHashMap<>();
        double all = Cardinality.count(over);
        over.stream().forEach(type -> shares.put(type, nodes * Cardinality.count(type) / all));
        return shares;
    }

    private static void add(Map<ObjectType, Double> nodes, double share, Map<ObjectType, Double> to) {
        nodes.forEach((type, count) ->
                to.put(type, Math.min(Cardinality.count(type), to.getOrDefault(type, 0.0) + share * count)));
    }
}
