package org.gcore.dsl.gremlin;

import org.gcore.dsl.groovy.Steps;

/**
 * The walks that a search finds, in Gremlin. {@code steps} give an object for each, and the others start there.
 *
 * @param nodes gives the list of its nodes; null if the walk is not kept, like {@code edges}
 */
record Walks(Steps steps, Steps end, Term cost, Steps nodes, Steps edges) {}
