package org.gcore.dsl.plan;

/** A graph that patterns read. There is one of these for each graph, so they compare by identity. */
public final class GraphRef {
    private final String name;
    private final GraphPlan definition;
    private final String quote;
    private final boolean view;

    private GraphRef(String name, GraphPlan definition, String quote, boolean view) {
        this.name = name;
        this.definition = definition;
        this.quote = quote;
        this.view = view;
    }

    /** A graph that the script is given; the default graph has no name. */
    public static GraphRef input(String name) {
        return new GraphRef(name, null, null, false);
    }

    /** A view outlives its statement; a local graph and ON (query) do not. */
    public static GraphRef derived(String name, GraphPlan definition, String quote, boolean view) {
        return new GraphRef(name, definition, quote, view);
    }

    public String name() {
        return name;
    }

    /** Null for an input. */
    public GraphPlan definition() {
        return definition;
    }

    public String quote() {
        return quote;
    }

    public boolean isView() {
        return view;
    }
}
