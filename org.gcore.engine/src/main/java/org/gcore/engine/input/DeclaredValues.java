package org.gcore.engine.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DataType;
import org.gcore.dsl.types.TypeText;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;

/**
 * Reads text as the type that is declared for its key. It waits for the whole graph, since one value such as 15/03/2024 tells
 * how all others of its key are written.
 */
final class DeclaredValues {
    private record Holder(Place at, Attributed object) {}

    private final DeclaredKeys keys;
    private final Map<DeclaredKeys.Key, List<Holder>> misfits = new LinkedHashMap<>();

    DeclaredValues(DeclaredKeys keys) {
        this.keys = keys;
    }

    void see(Place at, Type kind, Attributed object) {
        if (keys.types().isEmpty()) {
            return;
        }
        object.attributes().properties().forEach((name, values) -> {
            DeclaredKeys.Key key =
                    new DeclaredKeys.Key(kind, object.attributes().labels(), name);
            Set<DataType> types = keys.types().get(key);
            if (types != null && values.stream().anyMatch(value -> needsReading(value, types))) {
                misfits.computeIfAbsent(key, absent -> new ArrayList<>()).add(new Holder(at, object));
            }
        });
    }

    private static boolean needsReading(Object value, Set<DataType> types) {
        if (types.contains(DataType.ANY)) {
            return false;
        }
        // JavaScript and igraph write the float 2.0 as 2.
        return value instanceof Long whole
                ? types.contains(DataType.FLOAT)
                        && !types.contains(DataType.INTEGER)
                        && (long) whole.doubleValue() == whole
                : value instanceof String && !types.contains(DataType.STRING);
    }

    void applyTo(Contents graph) {
        misfits.forEach((key, holders) -> apply(graph, key.name(), keys.types().get(key), holders));
    }

    private static void apply(Contents graph, String key, Set<DataType> types, List<Holder> holders) {
        LocalNotation notation = new LocalNotation(types);
        holders.stream()
                .flatMap(holder -> holder.object.attributes().values(key).stream())
                .filter(String.class::isInstance)
                .forEach(text -> notation.learnFrom((String) text));
        boolean warned = false;
        for (Holder holder : holders) {
            List<Object> values = new ArrayList<>();
            for (Object value : holder.object.attributes().values(key)) {
                List<Object> read =
                        needsReading(value, types) ? read(notation, value.toString(), key, holder.at) : List.of(value);
                if (read == null && !warned) {
                    warned = true;
                    holder.at.warn("'" + value + "' cannot be read as " + TypeText.types(types)
                            + ", which the graph type declares for '" + key + "'");
                }
                values.addAll(read == null ? List.of(value) : read);
            }
            graph.change(holder.object, attributes -> {
                Map<String, List<Object>> properties = new HashMap<>(attributes.properties());
                properties.put(key, values);
                return Attributes.of(attributes.labels(), properties);
            });
        }
    }

    /** Null if the text is of none of the types. Several values stand as {@code 1;2} or as {@code [1, 2]}. */
    private static List<Object> read(LocalNotation notation, String text, String key, Place at) {
        String cell = text.strip();
        try {
            List<Object> values = Stream.of(
                            cell.matches("(?s)\\[.*]")
                                    ? cell.substring(1, cell.length() - 1).split(",")
                                    : cell.split(";"))
                    .filter(part -> !part.isBlank())
                    .map(notation::read)
                    .toList();
            return values.contains(null) ? null : values;
        } catch (IllegalArgumentException e) {
            throw at.bad(e.getMessage() + ", under the key '" + key + "'");
        }
    }
}
