package org.gcore.runtime;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryGraph;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Keys;

/** Views and set operations. Each takes and gives traversal sources, and leaves its inputs unchanged. */
public final class Graphs {
    private Graphs() {}

    /** A graph that is built once, when it is first read. */
    public static GraphTraversalSource view(Supplier<GraphTraversalSource> query) {
        return new MemoryGraph(() -> Contents.of(query.get())).traversal();
    }

    public static boolean hasNode(GraphTraversalSource graph) {
        return graph.V().limit(1).hasNext();
    }

    public static GraphTraversalSource union(List<GraphTraversalSource> graphs, String place) {
        Contents result = new Contents();
        clashAt(place, () -> graphs.forEach(graph -> result.addAll(Contents.of(graph))));
        return result.traversal();
    }

    /** The objects, labels and values in both. An id whose edge or path differs between them is in neither. */
    public static GraphTraversalSource intersect(GraphTraversalSource left, GraphTraversalSource right) {
        Contents other = Contents.of(right);
        return keep(Contents.of(left), object -> {
            Attributed twin = twin(object, other);
            boolean same = twin != null && Keys.of(parts(object)).equals(Keys.of(parts(twin)));
            return same ? object.attributes().intersection(twin.attributes()) : null;
        });
    }

    public static GraphTraversalSource minus(GraphTraversalSource left, GraphTraversalSource right) {
        Contents other = Contents.of(right);
        return keep(Contents.of(left), object -> twin(object, other) == null ? object.attributes() : null);
    }

    static void clashAt(String place, Runnable adding) {
        try {
            adding.run();
        } catch (Contents.Clash clash) {
            throw new QueryException(place, clash.getMessage());
        }
    }

    /** The objects that are given attributes, but for edges and paths that lost a part. */
    private static GraphTraversalSource keep(Contents graph, Function<Attributed, Attributes> kept) {
        Contents result = new Contents();
        Stream.of(graph.nodes(), graph.edges(), graph.paths())
                .flatMap(Collection::stream)
                .forEach((Attributed object) -> {
                    Attributes attributes = kept.apply(object);
                    if (attributes == null || parts(object).stream().anyMatch(part -> twin(part, result) == null)) {
                        return;
                    }
                    result.add(object, attributes);
                });
        return result.traversal();
    }

    private static Attributed twin(Object object, Contents graph) {
        Object id = Elements.id(object);
        if (object instanceof Vertex) {
            return graph.node(id);
        }
        return object instanceof Edge ? graph.edge(id) : graph.path(id);
    }

    private static List<Element> parts(Attributed object) {
        if (object instanceof Walk path) {
            return Stream.<Element>concat(path.nodes().stream(), path.edges().stream())
                    .toList();
        }
        return object instanceof Edge edge ? List.of(edge.outVertex(), edge.inVertex()) : List.of();
    }
}
