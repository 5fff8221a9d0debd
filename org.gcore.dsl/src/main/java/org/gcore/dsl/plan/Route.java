package org.gcore.dsl.plan;

import java.util.List;

/**
 * One traversal of one graph.
 *
 * @param rejoined variables that are bound before it and that it binds again: its results are joined on them
 */
public record Route(GraphRef graph, List<Move> moves, List<Variable> rejoined) {}
