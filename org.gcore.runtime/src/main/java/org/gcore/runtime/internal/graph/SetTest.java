package org.gcore.runtime.internal.graph;

import java.util.List;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.OrP;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.gcore.runtime.internal.value.Predicates;

/** A {@code has} test that holds if one of an element's labels, or one of a property's values, passes. */
final class SetTest extends HasContainer {
    /** TinkerPop's own comparisons give up on a property at its first value of another type. */
    private final transient Predicate<Object> passes;

    SetTest(String key, P<?> predicate) {
        super(key, predicate);
        passes = Predicates.of(predicate);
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
        return passes.test(property.value());
    }
}
