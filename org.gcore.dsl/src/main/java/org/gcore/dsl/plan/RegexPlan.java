package org.gcore.dsl.plan;

import java.util.List;

/** A regex in the direction of its search: inverses are pushed down to its edges. */
public sealed interface RegexPlan {
    /** No labels: any edge. */
    record Edge(Direction direction, List<String> labels, boolean except) implements RegexPlan {}

    /** An edge whose cost is one of its properties. */
    record Priced(Edge edge, String key, String place) implements RegexPlan {}

    record NodeTest(Variable node, List<Variable> shared, Pipeline test) implements RegexPlan {}

    /** The match of a PATH clause from {@code start}. {@code cost} is null for 1. */
    record Segment(Variable start, Pipeline match, List<Expr> walk, Expr cost, String place) implements RegexPlan {}

    record Sequence(List<RegexPlan> parts) implements RegexPlan {}

    record Either(List<RegexPlan> choices) implements RegexPlan {}

    /** {@code max} is null for no bound. */
    record Repeat(RegexPlan part, int min, Integer max) implements RegexPlan {}

    /** The same where a bound is a parameter. */
    record RepeatGiven(RegexPlan part, Expr min, Expr max, String place) implements RegexPlan {}

    /** The walks that spell both, at the cost that the leader gives them. The follower's steps are single edges or node tests. */
    record Both(RegexPlan leader, RegexPlan follower) implements RegexPlan {}

    /** The regexes that it is made of; none for a step. */
    default List<RegexPlan> parts() {
        if (this instanceof Named named) {
            return List.of(named.definition);
        } else if (this instanceof Repeat repeat) {
            return List.of(repeat.part);
        } else if (this instanceof RepeatGiven repeat) {
            return List.of(repeat.part);
        } else if (this instanceof Both both) {
            return List.of(both.leader, both.follower);
        }
        return this instanceof Either either
                ? either.choices
                : this instanceof Sequence sequence ? sequence.parts : List.of();
    }

    /** A PATH clause in one graph and direction. It compares by identity, and the script defines it once. */
    final class Named implements RegexPlan {
        private final String name;
        private final String quote;
        private final RegexPlan definition;

        public Named(String name, String quote, RegexPlan definition) {
            this.name = name;
            this.quote = quote;
            this.definition = definition;
        }

        public String name() {
            return name;
        }

        public String quote() {
            return quote;
        }

        public RegexPlan definition() {
            return definition;
        }
    }
}
