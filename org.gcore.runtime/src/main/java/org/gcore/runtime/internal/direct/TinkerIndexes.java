package org.gcore.runtime.internal.direct;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** Reads a TinkerGraph's indexes. The runtime does not depend on TinkerGraph, so it finds them by reflection. */
final class TinkerIndexes {
    private record Methods(Method keys, Method lookUp) {}

    private static final ClassValue<Methods> METHODS = new ClassValue<>() {
        @Override
        protected Methods computeValue(Class<?> graph) {
            try {
                Class<?> helper =
                        Class.forName(graph.getPackageName() + ".TinkerIndexHelper", true, graph.getClassLoader());
                return new Methods(
                        graph.getMethod("getIndexedKeys", Class.class),
                        helper.getMethod("queryVertexIndex", graph.getSuperclass(), String.class, Object.class));
            } catch (ReflectiveOperationException otherVersion) {
                return null;
            }
        }
    };

    private TinkerIndexes() {}

    /** The fewest nodes that an index gives, among which are all that pass the tests; null if no index serves. */
    static Collection<Vertex> candidates(Graph graph, List<HasContainer> tests) {
        Methods methods = METHODS.get(graph.getClass());
        if (methods == null) {
            return null;
        }
        try {
            Set<?> indexed = (Set<?>) methods.keys.invoke(graph, Vertex.class);
            Set<Vertex> fewest = null;
            for (HasContainer test : tests) {
                List<Object> values = indexed.contains(test.getKey()) ? storedForms(test) : null;
                if (values != null) {
                    Set<Vertex> found = new LinkedHashSet<>();
                    for (Object value : values) {
                        ((List<?>) methods.lookUp.invoke(null, graph, test.getKey(), value))
                                .forEach(node -> found.add((Vertex) node));
                    }
                    fewest = fewest == null || found.size() < fewest.size() ? found : fewest;
                }
            }
            return fewest;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** An index tells an Integer from the equal Long, so a number is looked up in each type. Null for a test that needs a scan. */
    private static List<Object> storedForms(HasContainer test) {
        Object kind = test.getBiPredicate();
        if (kind != Compare.eq && kind != Contains.within) {
            return null;
        }
        List<Object> forms = new ArrayList<>();
        for (Object value :
                kind == Compare.eq ? Collections.singleton(test.getValue()) : (Collection<?>) test.getValue()) {
            if (value instanceof Long || value instanceof Integer) {
                Long whole = ((Number) value).longValue();
                BigDecimal decimal = BigDecimal.valueOf(whole);
                forms.addAll(List.of(whole, whole.intValue(), whole.shortValue(), whole.byteValue()));
                forms.addAll(List.of(whole.doubleValue(), whole.floatValue(), decimal.toBigInteger()));
                // Groovy reads 5.0 and 5.00 as decimals, each with its own scale.
                forms.addAll(List.of(decimal, decimal.setScale(1), decimal.setScale(2)));
                if (whole == 0) {
                    forms.addAll(List.of(-0.0, -0.0f));
                }
            } else if (value instanceof String) {
                forms.add(value);
            } else {
                return null;
            }
        }
        return forms;
    }
}
