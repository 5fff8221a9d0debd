package org.gcore.dsl.planner;

import java.util.List;
import java.util.Set;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Variable;

/** A condition that is not tested yet, with the variables that it waits for. It compares by identity. */
final class Condition {
    private final Expr expr;
    private final Set<Variable> variables;
    private final String form;
    private final double selectivity;

    Condition(Expr expr) {
        this.expr = expr;
        this.variables = expr.variables();
        form = CanonicalOrder.form(expr);
        selectivity = Selectivity.of(expr);
    }

    String form() {
        return form;
    }

    double selectivity() {
        return selectivity;
    }

    Expr expr() {
        return expr;
    }

    Set<Variable> variables() {
        return variables;
    }

    /** The two sides of an equality, or with {@code orMembership} of an IN too, in both orders. */
    List<List<Expr>> sides(boolean orMembership) {
        List<Expr> sides = expr.operandsOf(Expr.Op.EQUAL);
        sides = sides.isEmpty() && orMembership ? expr.operandsOf(Expr.Op.IN) : sides;
        return sides.isEmpty() ? List.of() : List.of(sides, List.of(sides.get(1), sides.get(0)));
    }
}
