package org.gcore.dsl.types;

import org.gcore.dsl.model.LinkFact;

/** What never happens among the edges of one type. */
public enum EdgeFact {
    NO_LOOPS,
    /** No two lead from the same source to the same target. */
    NO_PARALLELS,
    /** No two leave the same node. */
    UNIQUE_SOURCE,
    /** No two reach the same node. */
    UNIQUE_TARGET;

    static EdgeFact of(LinkFact written) {
        if (written.isLoops() || written.isParallels()) {
            return written.isLoops() ? NO_LOOPS : NO_PARALLELS;
        }
        return written.isSource() ? UNIQUE_SOURCE : UNIQUE_TARGET;
    }

    public String spelling() {
        return name().replace('_', ' ');
    }
}
