package org.gcore.engine.store;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gcore.runtime.internal.graph.MemoryElement;
import org.gcore.runtime.internal.graph.Requests;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.ValueSet;

/** A node or an edge of the result, and what has to be written of it. */
final class Write {
    /** What a step takes in a request, besides its arguments. */
    private static final int STEP = 40;

    private static final int STEPS_OF_AN_OBJECT = 9;

    final MemoryElement object;
    final String mark;

    /** Of an edge; else null. */
    final Write source;

    final Write target;

    /** The keys whose values the database lacks. */
    final Map<String, List<Object>> values = new TreeMap<>();

    /** Null while the database has no such object. */
    Object storedId;

    Write(MemoryElement object, Destination to, Write source, Write target) {
        this.object = object;
        this.source = source;
        this.target = target;
        Object id = Elements.id(object);
        // The ids 6 and '6' are two.
        mark = (to.partition() == null ? "" : to.partition() + "/")
                + (id instanceof String text && text.matches("'.*|-?\\d+") ? "'" + text : id);
        values.putAll(object.attributes().properties());
        values.remove(Destination.MARK);
        if (to.partition() != null) {
            values.put(to.partitionKey(), List.of(to.partition()));
        }
    }

    boolean isNew() {
        return storedId == null;
    }

    boolean isEdge() {
        return source != null;
    }

    /** Leaves the values that differ from those of the stored object. */
    void foundAs(Object id, Map<?, ?> stored) {
        storedId = id;
        values.entrySet()
                .removeIf(own -> stored.containsKey(own.getKey())
                        && ValueSet.sorted(
                                        isEdge()
                                                ? Collections.singletonList(stored.get(own.getKey()))
                                                : (List<?>) stored.get(own.getKey()))
                                .equals(own.getValue()));
    }

    int bytes() {
        int bytes = STEP * STEPS_OF_AN_OBJECT + Requests.bytes(mark) + Requests.bytes(object.label());
        for (Map.Entry<String, List<Object>> key : values.entrySet()) {
            bytes += STEP * 2
                    + key.getValue().stream()
                            .mapToInt(value -> STEP + Requests.bytes(key.getKey()) + Requests.bytes(value))
                            .sum();
        }
        return bytes;
    }

    /** A timestamp as the class that every provider has, if that holds it. */
    static Object stored(Object value) {
        return value instanceof LocalDateTime time && time.equals(time.truncatedTo(ChronoUnit.MILLIS))
                ? Date.from(time.toInstant(ZoneOffset.UTC))
                : value;
    }

    @Override
    public String toString() {
        return (isEdge() ? "the edge " : "the node ") + object.id();
    }
}
