package org.gcore.dsl.plan;

/** Which of a node's edges a step takes. */
public enum Direction {
    OUT,
    IN,
    BOTH
}
