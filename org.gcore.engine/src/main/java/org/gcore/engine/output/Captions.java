package org.gcore.engine.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.value.Elements;

/** What tells a person which node or edge it is, where its id would not. */
final class Captions {
    private static final List<String> NAMING_KEYS = List.of("name", "title", "label", "code", "firstName");
    private static final int LONGEST = 60;

    private Captions() {}

    /** A value, with label and caption in the place of each id, as in {@code (:City Paris)-[:train]->(:City Basel)}. */
    static String cell(Object value) {
        return value instanceof String text ? text : Notation.show(value, Captions::labelled);
    }

    /** A node's name, or else any of its strings, or else its id. */
    static String ofNode(Object id, Attributes attributes) {
        return firstString(Stream.concat(NAMING_KEYS.stream(), attributes.keys().stream()), attributes)
                .orElse(id.toString());
    }

    private static String labelled(Element element) {
        Attributes attributes = Elements.attributes(element);
        String labels = attributes.labels().stream().map(label -> ":" + label).collect(Collectors.joining());
        String caption = element instanceof Vertex
                ? ofNode(element.id(), attributes)
                : firstString(NAMING_KEYS.stream(), attributes)
                        .orElse(labels.isEmpty() ? element.id().toString() : "");
        return (labels + " " + caption).strip();
    }

    private static Optional<String> firstString(Stream<String> keys, Attributes attributes) {
        return keys.flatMap(key -> attributes.values(key).stream())
                .filter(String.class::isInstance)
                .map(text -> Views.cut((String) text, LONGEST))
                .findFirst();
    }
}
