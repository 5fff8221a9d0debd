package org.gcore.engine.output;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.ValueSet;

/** Gathers the objects of a picture, up to as many as can be laid out and told apart. */
final class Drawing {
    private static final int EDGES_PER_NODE = 10;
    private static final int MOST_PATHS = 100;

    private final Map<String, View.Node> nodes = new LinkedHashMap<>();
    private final Map<String, View.Edge> edges = new LinkedHashMap<>();
    private final Set<View.Path> paths = new LinkedHashSet<>();
    private final Set<String> omitted = new HashSet<>();

    private final int mostNodes;

    Drawing(int mostNodes) {
        this.mostNodes = mostNodes;
    }

    /** Takes any value, and draws the objects in it. */
    void add(Object value) {
        if (value instanceof Collection<?> members) {
            members.forEach(this::add);
        } else if (value instanceof Vertex node) {
            node(node);
        } else if (value instanceof Edge edge) {
            edge(edge);
        } else if (value instanceof Walk path) {
            path(path);
        }
    }

    boolean isEmpty() {
        return nodes.isEmpty();
    }

    View.Picture picture() {
        return new View.Picture(
                List.copyOf(nodes.values()), List.copyOf(edges.values()), List.copyOf(paths), omitted.size());
    }

    private boolean node(Vertex node) {
        String id = id(node);
        if (!nodes.containsKey(id) && nodes.size() < mostNodes) {
            Attributes attributes = Elements.attributes(node);
            nodes.put(
                    id,
                    new View.Node(
                            id,
                            Captions.ofNode(node.id(), attributes),
                            labels(attributes),
                            details(node.id(), attributes)));
        }
        return nodes.containsKey(id) || omit(id);
    }

    private boolean edge(Edge edge) {
        String id = id(edge);
        boolean hasEnds = node(edge.outVertex()) & node(edge.inVertex());
        if (hasEnds && !edges.containsKey(id) && edges.size() < EDGES_PER_NODE * mostNodes) {
            Attributes attributes = Elements.attributes(edge);
            edges.put(
                    id,
                    new View.Edge(
                            id,
                            id(edge.outVertex()),
                            id(edge.inVertex()),
                            labels(attributes),
                            details(edge.id(), attributes)));
        }
        return edges.containsKey(id) || omit(id);
    }

    private boolean omit(String id) {
        omitted.add(id);
        return false;
    }

    private void path(Walk path) {
        boolean whole = node(path.nodes().get(0));
        for (Edge edge : path.edges()) {
            whole &= edge(edge);
        }
        if (whole && paths.size() < MOST_PATHS) {
            String stops = path.nodes().stream()
                    .map(node -> nodes.get(id(node)).caption())
                    .collect(Collectors.joining(" \u2192 "));
            paths.add(new View.Path(stops, members(path).toList(), details(path)));
        }
    }

    /** Tells the node 1 from the edge 1 and from the node '1'. */
    private static String id(Element element) {
        return (element instanceof Vertex ? "n" : "e") + Notation.show(Elements.id(element));
    }

    /** The ids of the nodes and edges in a value, in the order in which it shows them. */
    static Stream<String> members(Object value) {
        if (value instanceof Collection<?> all) {
            return all.stream().flatMap(Drawing::members);
        } else if (value instanceof Walk path) {
            return IntStream.rangeClosed(0, 2 * path.length())
                    .mapToObj(i -> id(
                            i % 2 == 0 ? path.nodes().get(i / 2) : path.edges().get(i / 2)));
        }
        return value instanceof Element element ? Stream.of(id(element)) : Stream.empty();
    }

    static List<View.Detail> details(Walk path) {
        return path instanceof Attributed stored
                ? details(stored.id(), stored.attributes())
                : List.of(new View.Detail("cost", Notation.cell(path.cost())));
    }

    private static String labels(Attributes attributes) {
        return String.join(", ", attributes.labels());
    }

    private static List<View.Detail> details(Object id, Attributes attributes) {
        List<View.Detail> details = new ArrayList<>(
                List.of(new View.Detail("~id", id.toString()), new View.Detail("~label", labels(attributes))));
        attributes
                .keys()
                .forEach(key ->
                        details.add(new View.Detail(key, Views.cell(ValueSet.ofSorted(attributes.values(key))))));
        return details;
    }
}
