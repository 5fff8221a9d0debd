package org.gcore.runtime.internal.graph;

import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.OrP;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.value.Types;

/** A {@code has} test that holds if one of an element's labels, or one of a property's values, passes. */
final class SetTest extends HasContainer {
    SetTest(String key, P<?> predicate) {
        super(key, predicate);
    }

    @Override
    protected boolean testLabel(Element element) {
        return element instanceof Attributed own
                ? hasLabel(own.attributes().labels(), getPredicate())
                : super.testLabel(element);
    }

    /** TinkerPop folds {@code or(hasLabel(a).hasLabel(b), ...)} into one predicate, whose parts may need two labels. */
    @SuppressWarnings("unchecked")
    private static boolean hasLabel(List<String> labels, P<?> predicate) {
        if (predicate instanceof AndP<?> all) {
            return all.getPredicates().stream().allMatch(part -> hasLabel(labels, part));
        } else if (predicate instanceof OrP<?> any) {
            return any.getPredicates().stream().anyMatch(part -> hasLabel(labels, part));
        } else if (predicate.getBiPredicate() == (Object) Compare.eq) {
            return predicate.getValue() != null && labels.contains(predicate.getValue());
        }
        return labels.stream().anyMatch((P<String>) predicate);
    }

    @Override
    @SuppressWarnings("rawtypes")
    protected boolean testValue(Property property) {
        return passes(Types.normal(property.value()), getPredicate());
    }

    /** TinkerPop's own comparisons give up on a property at its first value of another type. */
    @SuppressWarnings("unchecked")
    private static boolean passes(Object value, P<?> predicate) {
        if (predicate instanceof OrP<?> any) {
            return any.getPredicates().stream().anyMatch(part -> passes(value, part));
        }
        Object kind = predicate.getBiPredicate();
        if (!(kind instanceof Compare comparison)) {
            return ((P<Object>) predicate).test(value);
        }
        Object operand = Types.normal(predicate.getValue());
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
