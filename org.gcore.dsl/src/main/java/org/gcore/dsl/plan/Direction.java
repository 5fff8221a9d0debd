package org.gcore.dsl.plan;

/** Which of a node's edges a step takes. */
public enum Direction {
    OUT,
    IN,
    BOTH;

    public Direction opposite() {
        return this == BOTH ? BOTH : this == OUT ? IN : OUT;
    }
}
