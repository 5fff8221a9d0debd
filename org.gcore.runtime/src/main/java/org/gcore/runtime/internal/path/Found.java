package org.gcore.runtime.internal.path;

import java.util.List;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A result of a search. Its nodes and edges are listed only on demand. */
public record Found(KnownNode end, Number cost, int length, Supplier<List<Vertex>> nodes, Supplier<List<Edge>> edges) {}
