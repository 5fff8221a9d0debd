package org.gcore.tests.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.model.SetOperator;

/** A graph. It compares by identity. */
public final class Data {
    /** The kind is node, edge or path. */
    public record Key(String kind, Object id) {
        boolean isNew() {
            return id.toString().startsWith("_:");
        }
    }

    /** An edge's nodes are its two ends. */
    public record Thing(Set<String> labels, Map<String, List<Object>> properties, List<Key> nodes, List<Key> edges) {
        Thing with(Set<String> newLabels, Map<String, List<Object>> newProperties) {
            Map<String, List<Object>> sorted = new TreeMap<>();
            newProperties.forEach((key, values) -> sorted.put(key, Scalars.ascending(Scalars.distinct(values))));
            sorted.values().removeIf(List::isEmpty);
            return new Thing(new TreeSet<>(newLabels), sorted, nodes, edges);
        }

        List<Key> parts() {
            return Stream.concat(nodes.stream(), edges.stream()).toList();
        }

        Thing join(Thing other) {
            if (!parts().equals(other.parts())) {
                throw new Undefined("one id, two objects");
            }
            Map<String, List<Object>> both = new HashMap<>(properties);
            other.properties.forEach((key, values) -> both.merge(key, values, Scalars::concat));
            return with(new HashSet<>(Scalars.concat(labels, other.labels)), both);
        }
    }

    /** An object as a value, read in one graph. */
    record Ref(Data graph, Key key) {
        Thing thing() {
            return graph.things.get(key);
        }

        List<Object> values(String name) {
            return thing().properties.getOrDefault(name, List.of());
        }

        Walk walk() {
            return new Walk(
                    thing().nodes.stream().map(graph::ref).toList(),
                    thing().edges.stream().map(graph::ref).toList(),
                    (long) thing().edges.size());
        }
    }

    record Walk(List<Ref> nodes, List<Ref> edges, Number cost) {
        Ref first() {
            return nodes.get(0);
        }

        Ref last() {
            return nodes.get(nodes.size() - 1);
        }

        Walk then(Walk next) {
            Undefined.step();
            return new Walk(
                    Scalars.concat(nodes, next.nodes.subList(1, next.nodes.size())),
                    Scalars.concat(edges, next.edges),
                    (Number) Scalars.arithmetic("+", cost, next.cost));
        }

        Walk reversed() {
            return new Walk(Scalars.reversed(nodes), Scalars.reversed(edges), cost);
        }
    }

    final Map<Key, Thing> things = new LinkedHashMap<>();

    public void add(Key key, Thing thing) {
        things.merge(key, thing.with(thing.labels, thing.properties), Thing::join);
    }

    Ref ref(Key key) {
        return new Ref(this, key);
    }

    List<Ref> all(String kind) {
        return things.keySet().stream()
                .filter(key -> key.kind.equals(kind))
                .map(this::ref)
                .toList();
    }

    Data combine(SetOperator operator, Data other) {
        Data result = new Data();
        things.forEach((key, thing) -> {
            Thing twin = other.things.get(key);
            if (operator == SetOperator.UNION || operator == SetOperator.MINUS && twin == null) {
                result.add(key, thing);
            } else if (operator == SetOperator.INTERSECT
                    && twin != null
                    && twin.parts().equals(thing.parts())) {
                Map<String, List<Object>> common = new HashMap<>(thing.properties);
                common.replaceAll((name, values) -> values.stream()
                        .filter(value -> Scalars.isIn(value, twin.properties.get(name)))
                        .toList());
                result.add(
                        key,
                        thing.with(
                                thing.labels.stream()
                                        .filter(twin.labels::contains)
                                        .collect(Collectors.toSet()),
                                common));
            }
        });
        if (operator == SetOperator.UNION) {
            other.things.forEach(result::add);
        }
        for (String kind : List.of("edge", "path")) {
            result.things
                    .entrySet()
                    .removeIf(each -> each.getKey().kind.equals(kind)
                            && !result.things
                                    .keySet()
                                    .containsAll(each.getValue().parts()));
        }
        return result;
    }
}
