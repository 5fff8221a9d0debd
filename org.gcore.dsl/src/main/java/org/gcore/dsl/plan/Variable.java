package org.gcore.dsl.plan;

/**
 * A column of the bindings, under a name that is unique in its query. A node, edge or path variable belongs to one
 * graph: where a query names the same object in another graph, that is a second variable, equal to the first.
 */
public final class Variable {
    public enum Kind {
        NODE,
        EDGE,
        PATH,
        VALUE
    }

    private final String name;
    private final Kind kind;
    private final GraphRef graph;

    /** For a value, {@code graph} is where a node that it holds comes from, or null. */
    public Variable(String name, Kind kind, GraphRef graph) {
        this.name = name;
        this.kind = kind;
        this.graph = graph;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public GraphRef graph() {
        return graph;
    }

    @Override
    public String toString() {
        return name;
    }
}
