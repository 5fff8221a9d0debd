package org.gcore.dsl.validation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.syntax.Type;

/** What a graph holds, summed up for each set of labels. */
public record Schema(List<Shape> shapes) {
    public static final Schema EMPTY = new Schema(List.of());

    /** The count of objects that a query has yet to build. */
    public static final long UNCOUNTED = -1;

    /** The nodes, edges or paths ({@code kind}) that have exactly these labels. */
    public record Shape(Type kind, List<String> labels, Map<String, Key> keys, long count) {}

    /** The types of a key's values, whether some object has several, and how many have any if the shape is counted. */
    public record Key(Set<Type> types, boolean several, long count) {
        public Key union(Key other) {
            Set<Type> both = new HashSet<>(types);
            both.addAll(other.types);
            return new Key(both, several || other.several, count + other.count);
        }
    }

    public Schema of(Type kind) {
        return where(shape -> shape.kind == kind);
    }

    /** The objects that have one label out of each choice. */
    public Schema with(List<List<String>> choices) {
        return where(shape -> choices.stream().noneMatch(choice -> Collections.disjoint(choice, shape.labels)));
    }

    /** The objects that have a key. */
    public Schema having(String key) {
        return new Schema(shapes.stream()
                .filter(shape -> shape.keys.containsKey(key))
                .map(shape -> new Shape(
                        shape.kind,
                        shape.labels,
                        shape.keys,
                        shape.count == UNCOUNTED ? UNCOUNTED : shape.keys.get(key).count))
                .toList());
    }

    public Schema union(Schema other) {
        return new Schema(
                Stream.concat(shapes.stream(), other.shapes.stream()).distinct().toList());
    }

    public SortedSet<String> labels() {
        return shapes.stream().flatMap(shape -> shape.labels.stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    public SortedMap<String, Key> keys() {
        SortedMap<String, Key> keys = new TreeMap<>();
        shapes.forEach(shape -> shape.keys.forEach((name, key) -> keys.merge(name, key, Key::union)));
        return keys;
    }

    public Optional<Key> key(String name) {
        return shapes.stream()
                .map(shape -> shape.keys.get(name))
                .filter(Objects::nonNull)
                .reduce(Key::union);
    }

    public long count() {
        return shapes.stream().anyMatch(shape -> shape.count == UNCOUNTED)
                ? UNCOUNTED
                : shapes.stream().mapToLong(Shape::count).sum();
    }

    private Schema where(Predicate<Shape> test) {
        return new Schema(shapes.stream().filter(test).toList());
    }
}
