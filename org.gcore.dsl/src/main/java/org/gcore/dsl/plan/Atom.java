package org.gcore.dsl.plan;

import java.util.List;
import java.util.Set;

/** A part of a block that relates variables. */
public sealed interface Atom {
    /** The variables that only this atom can bind. */
    List<Variable> binds();

    /** The variables that it connects. */
    List<Variable> touches();

    record Edge(Variable edge, Variable source, Variable target, boolean directed) implements Atom {
        @Override
        public List<Variable> binds() {
            return List.of(edge);
        }

        @Override
        public List<Variable> touches() {
            return List.of(source, target);
        }
    }

    /** {@code {key = variable}} with a new variable. */
    record Value(Variable owner, String key, Variable variable) implements Atom {
        @Override
        public List<Variable> binds() {
            return List.of(variable);
        }

        @Override
        public List<Variable> touches() {
            return List.of(owner);
        }
    }

    enum Selection {
        /** Stored paths with no quantifier, and ALL. */
        ALL,
        SHORTEST,
        ALL_SHORTEST,
        DISJUNCT,
        SIMPLE,
        /** No path, but an edge of an unfolded view: each match of each choice of the regex. The cost is the number of the choice. */
        EACH_STEP
    }

    record Quantifier(Selection selection, int count) {}

    /**
     * A computed or stored path.
     *
     * @param cost null if it has no name
     * @param needs the variables that its node tests and its filter read
     */
    record Path(
            Variable path,
            Variable cost,
            Variable source,
            Variable target,
            Quantifier quantifier,
            Walks walks,
            Set<Variable> needs)
            implements Atom {
        @Override
        public List<Variable> binds() {
            return cost == null ? List.of(path) : List.of(path, cost);
        }

        @Override
        public List<Variable> touches() {
            return List.of(source, target);
        }
    }

    /** Where the walks of a path come from. */
    sealed interface Walks {}

    /** The regex as read from the source on, and as read from the target back. */
    record Computed(RegexPlan forwards, RegexPlan backwards) implements Walks {}

    /** {@code regex} may be null. {@code filter} is what must hold before the shortest are chosen. */
    record Stored(RegexPlan regex, boolean directed, List<Expr> filter) implements Walks {}
}
