package org.gcore.tests.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.tests.reference.Data;

/** A random graph with loops, parallel edges, missing values, value sets and mixed types. */
final class SmallGraph {
    static final List<Object> VALUES = List.of(1L, 2L, 2.5, "a", "b", true);

    /** A node has no ends. */
    record Thing(long id, List<String> labels, Map<String, List<Object>> properties, Thing from, Thing to) {
        List<Object> values(String key) {
            return properties.getOrDefault(key, List.of());
        }
    }

    final List<Thing> nodes = new ArrayList<>();
    final List<Thing> edges = new ArrayList<>();

    private final Random random;
    private final boolean forTinkerGraph;

    /** What the key k may hold; null for values of all types. */
    private final List<Object> family;

    /** {@code forTinkerGraph} keeps to what that can hold: one label each, and value sets of one type, on nodes only. */
    SmallGraph(Random random, boolean forTinkerGraph) {
        this(random, forTinkerGraph, null);
    }

    SmallGraph(Random random, boolean forTinkerGraph, List<Object> family) {
        this.family = family;
        this.random = random;
        this.forTinkerGraph = forTinkerGraph;
        for (long id = 1; id <= 4; id++) {
            nodes.add(new Thing(id, labels("A", "B"), properties(true), null, null));
        }
        for (long id = 1; id <= 7; id++) {
            edges.add(new Thing(
                    id, labels("r", "s"), properties(!forTinkerGraph), pick(random, nodes), pick(random, nodes)));
        }
    }

    /** Another graph with some of these objects, whose labels and properties are drawn anew. */
    SmallGraph(SmallGraph other) {
        random = other.random;
        family = other.family;
        forTinkerGraph = other.forTinkerGraph;
        Map<Thing, Thing> twins = new HashMap<>();
        other.nodes.stream().filter(node -> random.nextInt(4) > 0).forEach(node -> {
            nodes.add(new Thing(node.id, labels("A", "B"), properties(true), null, null));
            twins.put(node, nodes.get(nodes.size() - 1));
        });
        other.edges.stream()
                .filter(edge -> twins.containsKey(edge.from) && twins.containsKey(edge.to) && random.nextInt(4) > 0)
                .forEach(edge -> edges.add(new Thing(
                        edge.id,
                        labels("r", "s"),
                        properties(!forTinkerGraph),
                        twins.get(edge.from),
                        twins.get(edge.to))));
    }

    Data data() {
        return data(thing -> true);
    }

    private Data data(Predicate<Thing> kept) {
        Data data = new Data();
        Stream.concat(nodes.stream(), edges.stream())
                .filter(kept)
                .forEach(thing -> data.add(
                        new Data.Key(thing.from == null ? "node" : "edge", thing.id),
                        new Data.Thing(
                                Set.copyOf(thing.labels),
                                thing.properties,
                                Stream.of(thing.from, thing.to)
                                        .filter(Objects::nonNull)
                                        .map(end -> new Data.Key("node", end.id))
                                        .toList(),
                                List.of())));
        return data;
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<String> labels(String one, String other) {
        return List.<List<String>>of(List.of(one), List.of(other), List.of(one, other), List.of())
                .get(random.nextInt(forTinkerGraph ? 2 : 4));
    }

    private Map<String, List<Object>> properties(boolean sets) {
        Map<String, List<Object>> properties = new HashMap<>();
        if (family != null) {

            Object value = pick(random, family);
            properties.put(
                    "k", value instanceof List<?> set ? List.copyOf(sets ? set : set.subList(0, 1)) : List.of(value));
            properties.keySet().removeIf(key -> family.size() > 2 && random.nextInt(4) == 0);
        } else if (random.nextInt(4) > 0) {
            List<List<Object>> several =
                    List.of(List.of(1L, 2L), List.of("a", "b"), List.of(2L, 2.5), List.of(true, 2L, "a"));
            properties.put(
                    "k",
                    sets && random.nextInt(3) == 0
                            ? several.get(random.nextInt(forTinkerGraph ? 3 : 4))
                            : List.of(pick(random, VALUES)));
        }
        if (random.nextInt(4) > 0) {
            properties.put("v", List.of((long) random.nextInt(3)));
        }
        return properties;
    }

    GraphTraversalSource own() {
        Contents graph = new Contents();
        nodes.forEach(node -> graph.addNode(node.id, Attributes.of(node.labels, node.properties)));
        edges.forEach(edge -> graph.addEdge(
                edge.id,
                Attributes.of(edge.labels, edge.properties),
                graph.node(edge.from.id),
                graph.node(edge.to.id)));
        return graph.traversal();
    }

    /** With Integers for Longs, an index, and sets in another order, as a user's graph may have them. */
    GraphTraversalSource tinkerGraph() {
        TinkerGraph graph = TinkerGraph.open();
        graph.createIndex("v", Vertex.class);
        Map<Thing, Vertex> vertices = new HashMap<>();
        for (Thing node : nodes) {
            Vertex vertex = graph.addVertex(T.id, (int) node.id, T.label, node.labels.get(0));
            node.properties.forEach((key, values) -> {
                List<Object> shuffled = new ArrayList<>(values);
                Collections.shuffle(shuffled, random);
                shuffled.forEach(value -> vertex.property(VertexProperty.Cardinality.list, key, narrow(value)));
            });
            vertices.put(node, vertex);
        }
        for (Thing edge : edges) {
            Edge added =
                    vertices.get(edge.from).addEdge(edge.labels.get(0), vertices.get(edge.to), T.id, (int) edge.id);
            edge.properties.forEach((key, values) -> added.property(key, narrow(values.get(0))));
        }
        return graph.traversal();
    }

    /** This graph and its parts by name, which each object has under the key. An edge's own ends may be outside its part. */
    Map<String, Data> divide(String key, List<String> names) {
        Stream.concat(nodes.stream(), edges.stream())
                .forEach(thing ->
                        thing.properties.put(key, List.of(random.nextInt(4) > 0 ? names.get(0) : pick(random, names))));
        Map<String, Data> graphs = new HashMap<>(Map.of("", data()));
        names.forEach(name -> graphs.put(
                name,
                data(thing -> Stream.of(thing, thing.from, thing.to)
                        .allMatch(part -> part == null || part.values(key).contains(name)))));
        return graphs;
    }

    private static Object narrow(Object value) {
        return value instanceof Long number ? (Object) number.intValue() : value;
    }
}
