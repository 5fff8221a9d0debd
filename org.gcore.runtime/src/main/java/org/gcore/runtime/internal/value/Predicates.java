package org.gcore.runtime.internal.value;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.OrP;
import org.gcore.runtime.Values;

/** Gremlin's predicates with the language's comparisons, which know dates and never fail. */
public final class Predicates {
    private Predicates() {}

    @SuppressWarnings("unchecked")
    public static Predicate<Object> of(P<?> predicate) {
        if (predicate instanceof OrP<?> any) {
            return any.getPredicates().stream()
                    .map(Predicates::of)
                    .reduce(Predicate::or)
                    .orElseThrow();
        }
        if (predicate instanceof AndP<?> all) {
            return all.getPredicates().stream()
                    .map(Predicates::of)
                    .reduce(Predicate::and)
                    .orElseThrow();
        }
        Object kind = predicate.getBiPredicate();
        if (kind instanceof Compare comparison) {
            Object operand = Types.normal(predicate.getValue());
            if (operand == null && (comparison == Compare.eq || comparison == Compare.neq)) {
                // This is how a script tests for null.
                return value -> (value == null) == (comparison == Compare.eq);
            }
            return value -> compare(Types.normal(value), comparison, operand);
        } else if (kind instanceof Contains) {
            Set<Object> keys = new HashSet<>();
            Values.members(predicate.getValue()).forEach(member -> keys.add(Keys.of(Types.normal(member))));
            return value -> (kind == Contains.within) == keys.contains(Keys.of(Types.normal(value)));
        }
        return value -> ((P<Object>) predicate).test(Types.normal(value));
    }

    public static boolean compare(Object value, Compare comparison, Object operand) {
        return switch (comparison) {
            case eq -> Values.equal(value, operand);
            case neq -> !Values.equal(value, operand);
            case lt -> Values.less(value, operand);
            case lte -> Values.lessOrEqual(value, operand);
            case gt -> Values.greater(value, operand);
            case gte -> Values.greaterOrEqual(value, operand);
        };
    }
}
