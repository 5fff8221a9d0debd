package org.gcore.dsl.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gcore.dsl.syntax.Builtin;

/** An aggregate, and the variable that holds its result. {@code argument} is null for COUNT(*). */
public record Aggregation(
        Variable result, Builtin function, boolean distinct, Expr argument, List<Table.SortKey> order, String place) {
    public Aggregation(Variable result, Builtin function, boolean distinct, Expr argument, String place) {
        this(result, function, distinct, argument, List.of(), place);
    }

    /** Changes its sort keys too. */
    public Aggregation withArgument(UnaryOperator<Expr> change) {
        return new Aggregation(
                result,
                function,
                distinct,
                argument == null ? null : change.apply(argument),
                order.stream()
                        .map(key -> new Table.SortKey(change.apply(key.value()), key.descending()))
                        .toList(),
                place);
    }
}
