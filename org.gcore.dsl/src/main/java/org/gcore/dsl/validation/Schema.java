package org.gcore.dsl.validation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.syntax.Type;

/** What a graph holds, summed up for each set of labels. */
public record Schema(List<Shape> shapes) {
    /** The nodes, edges or paths ({@code kind}) that have exactly these labels. */
    public record Shape(Type kind, List<String> labels, Map<String, Key> keys) {}

    /** The types of a key's values, and whether some object has several. */
    public record Key(Set<Type> types, boolean several) {
        public Key union(Key other) {
            Set<Type> both = new HashSet<>(types);
            both.addAll(other.types);
            return new Key(both, several || other.several);
        }
    }

    Set<String> labels(Type kind) {
        return of(kind).flatMap(shape -> shape.labels.stream()).collect(Collectors.toSet());
    }

    Set<String> keys(Type kind) {
        return of(kind).flatMap(shape -> shape.keys.keySet().stream()).collect(Collectors.toSet());
    }

    /** The key over the objects that have one label out of each choice. */
    Optional<Key> key(Type kind, List<? extends List<String>> choices, String key) {
        return of(kind).filter(
                        shape -> choices.stream().noneMatch(choice -> Collections.disjoint(choice, shape.labels)))
                .map(shape -> shape.keys.get(key))
                .filter(Objects::nonNull)
                .reduce(Key::union);
    }

    private Stream<Shape> of(Type kind) {
        return shapes.stream().filter(shape -> shape.kind == kind);
    }
}
