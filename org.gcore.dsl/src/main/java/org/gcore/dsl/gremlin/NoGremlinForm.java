package org.gcore.dsl.gremlin;

import org.gcore.dsl.plan.Operator;

/** A part of a plan that Gremlin cannot compute exactly. The runtime takes it; in a portable script it is an error. */
public final class NoGremlinForm extends RuntimeException {
    private final transient Object part;
    private final String hint;
    private transient Operator operator;

    /** {@code part} is one that {@link org.gcore.dsl.plan.Places} can find, or null. */
    NoGremlinForm(Object part, String message, String hint) {
        super(message, null, false, false);
        this.part = part;
        this.hint = hint;
    }

    public Object part() {
        return part;
    }

    public String hint() {
        return hint;
    }

    /** The outermost operator that it is part of; null for a table's columns. */
    Operator operator() {
        return operator;
    }

    NoGremlinForm in(Operator outer) {
        operator = outer;
        return this;
    }
}
