package org.gcore.tests.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.PathClause;

/**
 * Where a part of a query is evaluated.
 *
 * @param graphs by name; the default graph's is empty
 * @param row by a variable's name, or by an unnamed pattern
 * @param group the rows that aggregates range over, or null
 */
record Context(
        Map<String, Data> graphs,
        Map<String, Clause> clauses,
        Map<Object, Object> row,
        Map<String, Alias> aliases,
        List<Context> group) {
    /** In a row: whether COUNT(*) leaves it out. */
    static final Object UNCOUNTED = new Object();

    record Clause(PathClause syntax, Context context) {}

    record Alias(Expression value, Map<String, Alias> earlier) {}

    static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
        Map<K, V> copy = new HashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    Context bind(Object variable, Object value) {
        Undefined.step();
        return new Context(graphs, clauses, with(row, variable, value), aliases, group);
    }

    Context withGraph(String name, Data graph) {
        return new Context(with(graphs, name, graph), clauses, row, aliases, group);
    }

    Context withClause(PathClause clause) {
        return new Context(graphs, with(clauses, clause.getName(), new Clause(clause, closed())), row, aliases, group);
    }

    Context withAliases(Map<String, Alias> visible) {
        return new Context(graphs, clauses, row, visible, group);
    }

    Context over(List<Context> rows) {
        return new Context(graphs, clauses, row, aliases, rows);
    }

    /** Sees no variable. */
    Context closed() {
        return new Context(graphs, clauses, Map.of(), Map.of(), null);
    }
}
