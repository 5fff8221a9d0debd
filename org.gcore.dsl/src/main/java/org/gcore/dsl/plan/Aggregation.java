package org.gcore.dsl.plan;

import java.util.function.UnaryOperator;
import org.gcore.dsl.syntax.Builtin;

/** An aggregate, and the variable that holds its result. {@code argument} is null for COUNT(*). */
public record Aggregation(Variable result, Builtin function, boolean distinct, Expr argument, String place) {
    public Aggregation withArgument(UnaryOperator<Expr> change) {
        return new Aggregation(result, function, distinct, argument == null ? null : change.apply(argument), place);
    }
}
