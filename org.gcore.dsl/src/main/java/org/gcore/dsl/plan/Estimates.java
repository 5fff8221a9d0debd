package org.gcore.dsl.plan;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The rows that the planner expects after some moves and operators; in a subquery or OPTIONAL block, for each outer row. */
public final class Estimates {
    private final Map<Object, Double> rows = new IdentityHashMap<>();

    public OptionalDouble after(Object step) {
        return rows.containsKey(step) ? OptionalDouble.of(rows.get(step)) : OptionalDouble.empty();
    }

    public void put(Object step, double expected) {
        rows.put(step, expected);
    }

    /** Gives the step that takes the other's place. */
    public <T> T replace(Object old, T step) {
        after(old).ifPresent(expected -> put(step, expected));
        return step;
    }
}
