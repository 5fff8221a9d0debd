package org.gcore.dsl.gremlin;

import org.gcore.dsl.groovy.Steps;

/**
 * One step of a path in Gremlin. {@code steps} lead to the next node, and the others start there.
 *
 * @param nodes gives the list of the nodes that it passes, the last included; null if the walk is not kept, like {@code edges}
 */
record Stride(Steps steps, Term cost, Steps nodes, Steps edges) {}
