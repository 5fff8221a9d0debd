package org.gcore.dsl.plan;

import java.util.List;

/** A condition that Gremlin evaluates exactly. A test of a variable that is not bound fails. */
public sealed interface GremlinFilter {
    enum Relation {
        EQ,
        NEQ,
        LT,
        LTE,
        GT,
        GTE,
        WITHIN,
        WITHOUT;

        /** The relation with its sides swapped. */
        public Relation flipped() {
            return switch (this) {
                case LT -> GT;
                case LTE -> GTE;
                case GT -> LT;
                case GTE -> LTE;
                default -> this;
            };
        }

        public boolean orders() {
            return flipped() != this;
        }
    }

    /** A test that starts at one variable. */
    sealed interface OfVariable extends GremlinFilter {
        Variable subject();
    }

    record Bound(Variable subject) implements OfVariable {}

    record Label(Variable subject, List<String> anyOf) implements OfVariable {}

    /** The variable's own value against a constant, a parameter or a variable. */
    record Is(Variable subject, Relation relation, Expr operand) implements OfVariable {}

    record Id(Variable subject, Relation relation, Expr operand) implements OfVariable {}

    /** Some value of the property against a constant, a parameter, a variable or some value of another property. */
    record Has(Variable subject, String key, Relation relation, Expr operand) implements OfVariable {}

    record HasKey(Variable subject, String key) implements OfVariable {}

    record HasOneValue(Variable subject, String key) implements OfVariable {}

    record Matches(List<Move> moves) implements GremlinFilter {}

    /** The number of matches against a constant. */
    record Count(List<Move> moves, Relation relation, Expr operand) implements GremlinFilter {}

    /** A comparison with a variable that may not be bound, on which Gremlin's predicates would throw. */
    record IfBound(Variable variable, GremlinFilter test) implements GremlinFilter {}

    record Not(GremlinFilter test) implements GremlinFilter {}

    record All(List<GremlinFilter> tests) implements GremlinFilter {}

    record Any(List<GremlinFilter> tests) implements GremlinFilter {}
}
