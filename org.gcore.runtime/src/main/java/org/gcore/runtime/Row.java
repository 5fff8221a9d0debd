package org.gcore.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Keys;
import org.gcore.runtime.internal.value.ValueSet;

/** One binding of variables to values. It is immutable: binding one more variable shares the rest. */
public final class Row {
    static final Row EMPTY = new Row(null, null, null, 0, null);

    private final String name;
    private final Object value;
    private final Row rest;

    /** Within a subquery, the index of the outer binding that this row extends. */
    final int origin;

    /** What a condition raised on this row. It is thrown only if no other condition or pattern drops the row. */
    final QueryException fault;

    private Row(String name, Object value, Row rest, int origin, QueryException fault) {
        this.name = name;
        this.value = value;
        this.rest = rest;
        this.origin = origin;
        this.fault = fault;
    }

    /** The variable's value; null if it is not bound. */
    public Object get(String variable) {
        Object found = peek(variable);
        // Values and subqueries are computed ahead of their use, and a failure counts only where it is read.
        if (found instanceof QueryException failure) {
            throw failure;
        }
        return found;
    }

    /** A property of a node, edge or path variable: null, its one value, or a set. */
    public Object value(String variable, String key) {
        return ValueSet.ofSorted(values(variable, key));
    }

    /** A property of a node, edge or path variable, as the list of its values. */
    public List<Object> values(String variable, String key) {
        return Elements.values(get(variable), key);
    }

    /** {@code [variable IN list WHERE condition | result]}. */
    public List<Object> collect(String variable, Object list, Predicate<Row> condition, Function<Row, Object> result) {
        List<Object> results = new ArrayList<>();
        for (Object member : Values.members(list)) {
            Lazy.stopIfInterrupted();
            Row row = with(variable, member);
            if (condition.test(row)) {
                results.add(result.apply(row));
            }
        }
        return results;
    }

    /** This row alone, cut down to the given variables, as the input of a subquery. */
    public Rows rows(List<String> shared) {
        return Rows.seeded(List.of(seed(shared, 0)));
    }

    Row with(String variable, Object newValue) {
        return new Row(variable, newValue, this, origin, fault);
    }

    List<String> variables() {
        return Stream.iterate(this, row -> row.rest != null, row -> row.rest)
                .map(row -> row.name)
                .toList();
    }

    boolean has(String variable) {
        return find(variable) != null;
    }

    Object peek(String variable) {
        Row row = find(variable);
        return row == null ? null : row.value;
    }

    private Row find(String variable) {
        for (Row row = this; row.rest != null; row = row.rest) {
            if (row.name.equals(variable)) {
                return row;
            }
        }
        return null;
    }

    /** A key of the given variables' values. */
    Object key(List<String> variables) {
        Object[] keys = new Object[variables.size()];
        Arrays.setAll(keys, i -> Keys.of(peek(variables.get(i))));
        return keys.length == 1 && keys[0] != null ? keys[0] : Keys.tuple(keys);
    }

    Row seed(List<String> shared, int index) {
        Row seed = new Row(null, null, null, index, null);
        for (String variable : shared) {
            seed = seed.with(variable, peek(variable));
        }
        return seed;
    }

    /** This row with those variables of the other that it lacks. */
    Row merge(Row other) {
        Lazy.stopIfInterrupted();
        Row merged = failing(other.fault);
        for (Row row = other; row.rest != null; row = row.rest) {
            if (!merged.has(row.name)) {
                merged = merged.with(row.name, row.value);
            }
        }
        return merged;
    }

    Row failing(QueryException failure) {
        return fault != null || failure == null ? this : new Row(name, value, rest, origin, failure);
    }

    /** This row, once it is known to be a match. */
    Row settled() {
        if (fault != null) {
            throw fault;
        }
        return this;
    }
}
