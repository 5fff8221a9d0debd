package org.gcore.engine.output;

import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.value.ValueSet;

/** Writes each graph for Graphviz. The edges of stored paths are thick and orange. */
final class DotResults implements ResultWriter {
    /** Graphviz refuses a quoted string beyond 16,384 bytes. */
    private static final int LONGEST_LINE = 200;

    private static final int MOST_LINES = 15;

    private final Writer out;

    DotResults(Writer out) {
        this.out = out;
    }

    @Override
    public void graph(Contents graph) {
        // Numbers, so that no id has to be escaped.
        Map<Vertex, Integer> numbers = new HashMap<>();
        graph.nodes().forEach(node -> numbers.put(node, numbers.size()));
        Set<Edge> walked =
                graph.paths().stream().flatMap(path -> path.edges().stream()).collect(Collectors.toSet());
        Lines.write(
                Lines.of(
                        Stream.of("digraph {", "  node [shape=box, style=rounded];"),
                        graph.nodes().stream()
                                .map(node ->
                                        "  n" + numbers.get(node) + " [label=" + label(node.id() + " ", node) + "];"),
                        graph.edges().stream()
                                .map(edge -> "  n" + numbers.get(edge.outVertex()) + " -> n"
                                        + numbers.get(edge.inVertex()) + " [label=" + label("", edge)
                                        + (walked.contains(edge) ? ", color=darkorange, penwidth=3" : "") + "];"),
                        Stream.of("}")),
                out);
    }

    private static String label(String id, Attributed object) {
        Attributes attributes = object.attributes();
        List<String> lines = Stream.concat(
                        Stream.of((id
                                        + attributes.labels().stream()
                                                .map(label -> ":" + label)
                                                .collect(Collectors.joining()))
                                .strip()),
                        attributes.keys().stream()
                                .map(key -> key + " = " + Notation.cell(ValueSet.ofSorted(attributes.values(key)))))
                .toList();
        return lines.stream()
                .limit(MOST_LINES)
                .map(DotResults::escaped)
                .collect(Collectors.joining("\\n", "\"", lines.size() > MOST_LINES ? "\\n...\"" : "\""));
    }

    /** Graphviz reads entities and backslash codes even in a plain label. */
    private static String escaped(String line) {
        String safe = Terminal.safe(line);
        String cut = safe.codePointCount(0, safe.length()) > LONGEST_LINE
                ? safe.substring(0, safe.offsetByCodePoints(0, LONGEST_LINE)) + "..."
                : safe;
        return cut.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
