package org.gcore.engine;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.validation.Schema;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Contents;

/** Sums up what a graph holds, for the warnings that need the data. */
public final class Schemas {
    private static final Map<Class<?>, Type> TYPES = Map.of(
            Boolean.class,
            Type.BOOLEAN,
            Long.class,
            Type.NUMBER,
            Double.class,
            Type.NUMBER,
            String.class,
            Type.STRING,
            LocalDate.class,
            Type.DATE,
            LocalTime.class,
            Type.TIME,
            LocalDateTime.class,
            Type.TIMESTAMP);

    /** What is known of one key so far. */
    private static final class Seen {
        final Set<Type> types = EnumSet.noneOf(Type.class);
        boolean several;
        long count;
    }

    private Schemas() {}

    public static Schema of(Contents graph) {
        return new Schema(Stream.of(
                        shapes(Type.NODE, graph.nodes()),
                        shapes(Type.EDGE, graph.edges()),
                        shapes(Type.PATH, graph.paths()))
                .flatMap(each -> each)
                .toList());
    }

    /** The database counts, and sends no values. So their types stay unknown. */
    public static Schema of(GraphTraversalSource database) {
        return new Schema(Stream.concat(counted(Type.NODE, database.V()), counted(Type.EDGE, database.E()))
                .toList());
    }

    private static Stream<Schema.Shape> counted(Type kind, GraphTraversal<?, ? extends Element> elements) {
        Map<Map<String, Object>, Long> counts = elements.project("label", "keys")
                .by(T.label)
                .by(__.properties().key().dedup().order().fold())
                .<Map<String, Object>>groupCount()
                .next();
        return counts.entrySet().stream()
                .map(shape -> new Schema.Shape(
                        kind,
                        List.of((String) shape.getKey().get("label")),
                        ((List<?>) shape.getKey().get("keys"))
                                .stream()
                                        .collect(Collectors.toMap(
                                                String.class::cast,
                                                key -> new Schema.Key(Type.PROPERTY, false, shape.getValue()))),
                        shape.getValue()));
    }

    private static Stream<Schema.Shape> shapes(Type kind, Collection<? extends Attributed> objects) {
        Map<List<String>, Map<String, Seen>> byLabels = new HashMap<>();
        Map<List<String>, Long> counts = new HashMap<>();
        for (Attributed object : objects) {
            counts.merge(object.attributes().labels(), 1L, Long::sum);
            Map<String, Seen> keys =
                    byLabels.computeIfAbsent(object.attributes().labels(), absent -> new HashMap<>());
            object.attributes().properties().forEach((key, values) -> {
                Seen seen = keys.computeIfAbsent(key, absent -> new Seen());
                seen.count++;
                seen.several |= values.size() > 1;
                values.forEach(value -> seen.types.add(TYPES.get(value.getClass())));
            });
        }
        return byLabels.entrySet().stream()
                .map(shape -> new Schema.Shape(
                        kind,
                        shape.getKey(),
                        shape.getValue().entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        key -> new Schema.Key(
                                                key.getValue().types, key.getValue().several, key.getValue().count))),
                        counts.get(shape.getKey())));
    }
}
