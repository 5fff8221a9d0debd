package org.gcore.engine.input;

import java.util.ArrayList;
import java.util.List;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryEdge;
import org.gcore.runtime.internal.graph.MemoryVertex;

/** Puts a graph together from the objects of one file. Edges and paths may stand before the nodes that they name. */
final class Assembly {
    record Place(long line, int column) {}

    /** {@code id} is null for an edge that has none. */
    private record Pending(Place at, Object id, List<Object> nodes, List<Object> edges, Attributes attributes) {}

    private final InputFile file;
    private final Contents graph;
    private final List<Pending> edges = new ArrayList<>();
    private final List<Pending> paths = new ArrayList<>();

    Assembly(InputFile file, Contents graph) {
        this.file = file;
        this.graph = graph;
    }

    void node(Place at, Object id, Attributes attributes) {
        refuseRepeat(graph.node(id), at, id, "node");
        graph.addNode(id, attributes);
    }

    void edge(Place at, Object id, Object from, Object to, Attributes attributes) {
        edges.add(new Pending(at, id, List.of(from, to), null, attributes));
    }

    void path(Place at, Object id, List<Object> nodes, List<Object> itsEdges, Attributes attributes) {
        paths.add(new Pending(at, id, nodes, itsEdges, attributes));
    }

    void finish() {
        MissingIds missing = new MissingIds("e", file.text());
        for (Pending edge : edges) {
            refuseRepeat(graph.edge(edge.id), edge.at, edge.id, "edge");
            graph.addEdge(
                    edge.id == null ? missing.next() : edge.id,
                    edge.attributes,
                    node(edge.nodes.get(0), edge),
                    node(edge.nodes.get(1), edge));
        }
        paths.forEach(this::addPath);
    }

    private void addPath(Pending path) {
        refuseRepeat(graph.path(path.id), path.at, path.id, "path");
        List<MemoryVertex> nodes = path.nodes.stream().map(id -> node(id, path)).toList();
        if (nodes.size() != path.edges.size() + 1) {
            throw bad(
                    path.at,
                    "a path has one node more than edges, but this one has " + nodes.size() + " and "
                            + path.edges.size());
        }
        List<MemoryEdge> walked = new ArrayList<>();
        for (Object id : path.edges) {
            MemoryEdge edge = graph.edge(id);
            List<MemoryVertex> ends = nodes.subList(walked.size(), walked.size() + 2);
            if (edge == null) {
                throw bad(path.at, "there is no edge with the id " + show(id));
            } else if (!ends.equals(List.of(edge.outVertex(), edge.inVertex()))
                    && !ends.equals(List.of(edge.inVertex(), edge.outVertex()))) {
                throw bad(
                        path.at,
                        "edge " + show(id) + " does not join the nodes "
                                + show(ends.get(0).id()) + " and "
                                + show(ends.get(1).id()) + " of this path");
            }
            walked.add(edge);
        }
        graph.addPath(path.id, path.attributes, nodes, walked);
    }

    private void refuseRepeat(Object earlier, Place at, Object id, String kind) {
        if (earlier != null) {
            throw bad(at, "the " + kind + " id " + show(id) + " is repeated");
        }
    }

    private MemoryVertex node(Object id, Pending user) {
        if (graph.node(id) == null) {
            throw bad(user.at, "there is no node with the id " + show(id));
        }
        return graph.node(id);
    }

    private static String show(Object id) {
        return id instanceof String ? "\"" + id + "\"" : id.toString();
    }

    BadFile bad(Place at, String reason) {
        return new BadFile(file.path(), Math.max(1, at.line), Math.max(1, at.column), reason);
    }
}
