package org.gcore.dsl.planner;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Variable;

/** Guesses the share of objects that conditions keep, from their form alone: a script never depends on the data. */
final class Selectivity {
    /** An equality with a constant, which an index can answer. */
    static final double LOOK_UP = 0.001;

    private static final double ID = 0.000_001;
    private static final double RANGE = 0.3;
    private static final double LABEL = 0.5;
    private static final double OTHER = 0.8;

    private Selectivity() {}

    /** Over the conditions that read no other variable. */
    static Map<Variable, Double> byVariable(Collection<Condition> conditions) {
        return conditions.stream()
                .filter(condition -> condition.variables().size() == 1)
                .collect(Collectors.toMap(
                        condition -> condition.variables().iterator().next(), Condition::selectivity, (a, b) -> a * b));
    }

    static double of(Expr condition) {
        if (!(condition instanceof Expr.Apply apply)) {
            return OTHER;
        }
        return switch (apply.op()) {
            case HAS_LABEL -> LABEL;
            case EQUAL, IN ->
                ofEquality(apply.operands().get(0), apply.operands().get(1));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> RANGE;
            case AND -> apply.operands().stream().mapToDouble(Selectivity::of).reduce(1, (a, b) -> a * b);
            case OR ->
                Math.min(
                        OTHER,
                        apply.operands().stream().mapToDouble(Selectivity::of).sum());
            default -> OTHER;
        };
    }

    private static double ofEquality(Expr left, Expr right) {
        if (!left.variables().isEmpty() && !right.variables().isEmpty()) {
            return OTHER;
        }
        return Pushdown.idOwner(left) != null || Pushdown.idOwner(right) != null ? ID : LOOK_UP;
    }
}
