package org.gcore.engine.output;

import java.util.List;

/**
 * A result as the editors show it: all text, and cut to what a screen can hold. The table or the
 * picture may be null.
 */
public record View(String title, String summary, Table table, Picture picture) {
    /** A cell is null for null. {@code total} also counts the rows that were left out. */
    public record Table(List<String> columns, List<List<String>> rows, long total, List<Link> links) {}

    /** The ids of the picture's nodes and edges that stand in a cell; {@code details} are those of a path itself. */
    public record Link(int row, int column, List<String> members, List<Detail> details) {}

    /** {@code omitted} counts the nodes and edges that are not drawn. */
    public record Picture(List<Node> nodes, List<Edge> edges, List<Path> paths, long omitted) {}

    /** What is shown of an object on a click. */
    public record Detail(String key, String value) {}

    /** Nodes of one {@code group} get one colour. */
    public record Node(String id, String caption, String group, List<Detail> details) {}

    public record Edge(String id, String from, String to, String caption, List<Detail> details) {}

    /** {@code members} are the ids of its nodes and edges. */
    public record Path(String caption, List<String> members, List<Detail> details) {}
}
