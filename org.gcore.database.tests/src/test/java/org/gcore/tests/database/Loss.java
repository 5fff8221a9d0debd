package org.gcore.tests.database;

import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;

/** What of G-CORE's data model a provider cannot hold, and what is left of a graph without it. */
enum Loss {
    STORED_PATHS("stored paths"),
    LABEL_SETS("no label, or several"),
    EDGE_SETS("several values on an edge"),
    NODE_SETS("several values on a node"),
    MIXED_TYPES("one key with two types"),
    RESERVED_KEYS("a key that it reserves"),
    DATES("dates without a time"),
    /** The provider gives out ids; that shows only once a graph is stored. */
    OWN_IDS("the graph's own ids");

    final String description;

    Loss(String description) {
        this.description = description;
    }

    Contents applyTo(Contents graph) {
        Map<String, Class<?>> types = Stream.of(graph.nodes(), graph.edges())
                .flatMap(Collection::stream)
                .flatMap(object -> object.attributes().properties().entrySet().stream())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, key -> key.getValue().get(0).getClass(), (first, later) -> first));
        Map<String, Long> uses = Stream.of(graph.nodes(), graph.edges())
                .flatMap(Collection::stream)
                .flatMap(object -> object.attributes().labels().stream())
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        return graph.part(object -> {
            Attributes all = object.attributes();
            if (object instanceof Walk) {
                return this == STORED_PATHS ? null : all;
            }
            Map<String, List<Object>> properties = new HashMap<>(all.properties());
            if (this == (object instanceof Edge ? EDGE_SETS : NODE_SETS)) {
                properties.replaceAll((key, values) -> values.subList(0, 1));
            } else if (this == RESERVED_KEYS) {
                properties.keySet().removeAll(Set.of("id", "label"));
            } else if (this == DATES) {
                properties.replaceAll((key, values) -> values.stream()
                        .map(value -> value instanceof Temporal ? value.toString() : value)
                        .toList());
            } else if (this == MIXED_TYPES) {
                properties.replaceAll((key, values) ->
                        values.stream().filter(types.get(key)::isInstance).toList());
            }
            return Attributes.of(
                    this == LABEL_SETS
                            ? List.of(all.labels().stream()
                                    .max(Comparator.comparing(uses::get))
                                    .orElse("Unlabelled"))
                            : all.labels(),
                    properties);
        });
    }
}
