package org.gcore.engine.database;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.value.Types;

/** The types of Sqlg's columns. It casts an operand to its column's type, and so fails on 30L for an integer column. */
final class SqlgColumns {
    private static final Map<String, UnaryOperator<Object>> CONVERSIONS = Map.of(
            "STRING", value -> value instanceof String ? value : null,
            "VARCHAR", value -> value instanceof String ? value : null,
            "BOOLEAN", value -> value instanceof Boolean ? value : null,
            "LONG", value -> value instanceof Number number ? (Object) number.longValue() : null,
            "INTEGER", value -> value instanceof Number number ? (Object) number.intValue() : null,
            "DOUBLE", value -> value instanceof Number number ? (Object) number.doubleValue() : null);

    private final Map<String, Set<String>> typesByKey = new HashMap<>();

    /** By reflection: Sqlg is on the user's class path, not on ours. A version that has no such methods has no known types. */
    SqlgColumns(Graph graph) {
        try {
            for (Object table : ((Map<?, ?>) call(call(graph, "getTopology"), "getAllTables")).values()) {
                for (Map.Entry<?, ?> column : ((Map<?, ?>) table).entrySet()) {
                    typesByKey
                            .computeIfAbsent((String) column.getKey(), absent -> new HashSet<>())
                            .add((String) call(call(column.getValue(), "propertyType"), "name"));
                }
            }
        } catch (ReflectiveOperationException e) {
            typesByKey.clear();
        }
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    /** The same test in the column's own type; empty if there is none that means the same. */
    Optional<HasContainer> fitted(HasContainer test) {
        if (T.label.getAccessor().equals(test.getKey())) {
            return Optional.of(test);
        }
        Set<String> types = typesByKey.getOrDefault(test.getKey(), Set.of());
        UnaryOperator<Object> conversion =
                types.size() == 1 ? CONVERSIONS.get(types.iterator().next()) : null;
        Object kind = test.getBiPredicate();
        if (conversion == null || test.getValue() == null || !(kind instanceof Compare || kind == Contains.within)) {
            return Optional.empty();
        }
        List<Object> operands = new ArrayList<>();
        for (Object operand : kind == Contains.within ? (Collection<?>) test.getValue() : List.of(test.getValue())) {
            operands.add(conversion.apply(operand));
            if (!Values.equal(Types.normal(operand), Types.normal(conversion.apply(operand)))) {
                return Optional.empty();
            }
        }
        return Optional.of(new HasContainer(
                test.getKey(),
                kind instanceof Compare comparison ? new P<>(comparison, operands.get(0)) : P.within(operands)));
    }
}
