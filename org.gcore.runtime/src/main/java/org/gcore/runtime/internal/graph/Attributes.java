package org.gcore.runtime.internal.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gcore.runtime.Values;
import org.gcore.runtime.internal.value.ValueSet;

/**
 * An object's labels and properties. Immutable, so graphs that hold the same object share them. Labels and values
 * are distinct and ascending, and every key has a value.
 */
public record Attributes(List<String> labels, Map<String, List<Object>> properties) {
    public static final Attributes NONE = new Attributes(List.of(), Map.of());

    /** Few sets of labels are in use, and sharing them saves memory and makes a test of them a comparison of references. */
    private static final Map<List<String>, List<String>> LABEL_SETS = new ConcurrentHashMap<>();

    private static final int MOST_LABEL_SETS = 10_000;

    public static Attributes of(Collection<String> labels, Map<String, ? extends Collection<?>> properties) {
        Map<String, List<Object>> sorted = new HashMap<>();
        properties.forEach((key, values) -> {
            List<Object> distinct = ValueSet.sorted(values);
            if (!distinct.isEmpty()) {
                sorted.put(key, distinct);
            }
        });
        List<String> own = List.copyOf(labels.size() < 2 ? labels : new TreeSet<>(labels));
        return new Attributes(
                LABEL_SETS.size() < MOST_LABEL_SETS ? LABEL_SETS.computeIfAbsent(own, absent -> own) : own,
                Map.copyOf(sorted));
    }

    public List<Object> values(String key) {
        return properties.getOrDefault(key, List.of());
    }

    /** Ascending. */
    public List<String> keys() {
        return properties.keySet().stream().sorted().toList();
    }

    public Attributes union(Attributes other) {
        if (equals(other)) {
            return this;
        }
        Map<String, List<Object>> both = new HashMap<>(properties);
        other.properties.forEach((key, values) -> both.merge(key, values, Attributes::concat));
        return of(concat(labels, other.labels), both);
    }

    public Attributes intersection(Attributes other) {
        if (equals(other)) {
            return this;
        }
        Map<String, List<Object>> common = new HashMap<>();
        properties.forEach((key, values) -> common.put(
                key,
                values.stream()
                        .filter(value -> Values.isIn(value, other.values(key)))
                        .toList()));
        return of(labels.stream().filter(other.labels::contains).toList(), common);
    }

    private static <T> List<T> concat(List<T> a, List<T> b) {
        return Stream.concat(a.stream(), b.stream()).toList();
    }
}
