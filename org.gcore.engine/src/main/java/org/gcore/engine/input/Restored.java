package org.gcore.engine.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.internal.graph.Attributes;

/** An element of GraphML or GraphSON, with what {@link Flattened} had to put aside restored. */
record Restored(Object id, Attributes attributes) {
    /** {@code label} is null for none. Paths that the element carries go to the assembly. */
    static Restored of(Assembly assembly, Place at, Object id, String label, Map<String, List<Object>> properties) {
        List<String> labels = label == null ? List.of() : Flattened.labelsOf(label);
        List<Object> note = properties.remove(Flattened.EXTRA);
        if (note == null || note.isEmpty()) {
            return new Restored(id, Attributes.of(labels, properties));
        }
        try {
            JsonFormReader.Entry extra =
                    new JsonFormReader(assembly, at).extra(note.get(0).toString());
            extra.types()
                    .forEach((key, type) -> properties.computeIfPresent(
                            key,
                            (same, texts) -> texts.stream()
                                    .flatMap(text -> Flattened.JSON.equals(type)
                                            ? new JsonFormReader(assembly, at).values(key, text.toString()).stream()
                                            : Stream.of(ValueType.valueOf(type.toUpperCase(Locale.ROOT))
                                                    .parse(text.toString())))
                                    .toList()));
            properties.putAll(extra.properties());
            return new Restored(
                    extra.id() == null ? id : extra.id(),
                    Attributes.of(extra.labels() == null ? labels : extra.labels(), properties));
        } catch (IllegalArgumentException e) {
            throw at.bad("the property " + Flattened.EXTRA + " does not fit this element: " + e.getMessage());
        }
    }
}
