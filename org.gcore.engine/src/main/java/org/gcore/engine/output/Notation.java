package org.gcore.engine.output;

import java.util.Collection;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.value.Types;
import org.gcore.runtime.internal.value.ValueSet;

/** Values and objects for people, in G-CORE's own notation. */
final class Notation {
    private Notation() {}

    /** A string stands as it is. */
    static String cell(Object value) {
        return value instanceof String text ? text : show(value);
    }

    static String counts(Contents graph) {
        return count(graph.nodes().size(), "node") + ", " + count(graph.edges().size(), "edge")
                + (graph.paths().isEmpty() ? "" : ", " + count(graph.paths().size(), "path"));
    }

    static String described(Attributed object) {
        Attributes attributes = object.attributes();
        String labels = attributes.labels().stream().map(label -> ":" + label).collect(Collectors.joining());
        String properties = attributes.keys().stream()
                .map(key -> key + "=" + show(ValueSet.ofSorted(attributes.values(key))))
                .collect(Collectors.joining(", "));
        return object.id()
                + (labels.isEmpty() ? "" : " " + labels)
                + (properties.isEmpty() ? "" : " {" + properties + "}");
    }

    static String show(Object value) {
        return show(value, element -> element.id().toString());
    }

    /** {@code naming} gives what stands between the brackets of a node or edge. */
    static String show(Object value, Function<Element, String> naming) {
        if (value instanceof String text) {
            return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
        } else if (value instanceof Collection<?> members) {
            String inner = members.stream().map(member -> show(member, naming)).collect(Collectors.joining(", "));
            return value instanceof Set ? "{" + inner + "}" : "[" + inner + "]";
        } else if (value instanceof Element element) {
            return element instanceof Vertex ? "(" + naming.apply(element) + ")" : "[" + naming.apply(element) + "]";
        } else if (value instanceof Walk path) {
            StringBuilder text = new StringBuilder(show(path.nodes().get(0), naming));
            for (int i = 0; i < path.length(); i++) {
                Edge edge = path.edges().get(i);
                boolean forwards = edge.outVertex().equals(path.nodes().get(i));
                text.append(forwards ? "-" : "<-")
                        .append(show(edge, naming))
                        .append(forwards ? "->" : "-")
                        .append(show(path.nodes().get(i + 1), naming));
            }
            return text.toString();
        }
        return Types.text(value);
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
