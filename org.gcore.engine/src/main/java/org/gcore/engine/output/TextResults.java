package org.gcore.engine.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Attributed;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.value.Types;
import org.gcore.runtime.internal.value.ValueSet;

/** Writes results for people: a table in columns, a graph as a list of its objects in G-CORE's own notation. */
public final class TextResults implements ResultWriter {
    /** A longer cell is written whole, but does not widen its column for all other rows. */
    private static final int WIDEST_COLUMN = 80;

    private final Writer out;
    private boolean first = true;

    public TextResults(Writer out) {
        this.out = out;
    }

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        List<List<String>> cells =
                new ArrayList<>(List.of(columns.stream().map(Terminal::safe).toList()));
        BitSet hasText = new BitSet();
        rows.forEachRemaining(row -> {
            IntStream.range(0, row.size())
                    .filter(i -> row.get(i) != null && !(row.get(i) instanceof Number))
                    .forEach(hasText::set);
            cells.add(row.stream()
                    .map(cell -> Terminal.safe(cell instanceof String text ? text : show(cell)))
                    .toList());
        });
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> Math.min(
                        WIDEST_COLUMN,
                        cells.stream()
                                .mapToInt(row -> Terminal.width(row.get(i)))
                                .max()
                                .orElseThrow()))
                .toArray();
        String count = "(" + count(cells.size() - 1, "row") + ")";
        cells.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        write(Stream.concat(cells.stream().map(row -> line(row, widths, hasText)), Stream.of(count)));
    }

    private static String line(List<String> row, int[] widths, BitSet hasText) {
        StringJoiner line = new StringJoiner("  ");
        for (int i = 0; i < row.size(); i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - Terminal.width(row.get(i))));
            line.add(hasText.get(i) ? row.get(i) + padding : padding + row.get(i));
        }
        return line.toString().stripTrailing();
    }

    @Override
    public void graph(Contents graph) {
        String counts = count(graph.nodes().size(), "node") + ", "
                + count(graph.edges().size(), "edge")
                + (graph.paths().isEmpty() ? "" : ", " + count(graph.paths().size(), "path"));
        write(Stream.of(
                        graph.nodes().stream().map(node -> "(" + described(node) + ")"),
                        graph.edges().stream()
                                .map(edge -> show(edge.outVertex()) + "-[" + described(edge) + "]->"
                                        + show(edge.inVertex())),
                        graph.paths().stream().map(path -> "@" + described(path) + " = " + show(path)),
                        Stream.of("(" + counts + ")"))
                .flatMap(lines -> lines)
                .map(Terminal::safe));
    }

    private void write(Stream<String> lines) {
        try {
            out.write(first ? "" : "\n");
            first = false;
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                out.write(each.next() + "\n");
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String described(Attributed object) {
        Attributes attributes = object.attributes();
        String labels = attributes.labels().stream().map(label -> ":" + label).collect(Collectors.joining());
        String properties = attributes.keys().stream()
                .map(key -> key + "=" + show(ValueSet.ofSorted(attributes.values(key))))
                .collect(Collectors.joining(", "));
        return object.id()
                + (labels.isEmpty() ? "" : " " + labels)
                + (properties.isEmpty() ? "" : " {" + properties + "}");
    }

    private static String show(Object value) {
        if (value instanceof String text) {
            return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
        } else if (value instanceof Collection<?> members) {
            String inner = members.stream().map(TextResults::show).collect(Collectors.joining(", "));
            return value instanceof Set ? "{" + inner + "}" : "[" + inner + "]";
        } else if (value instanceof Element element) {
            return element instanceof Vertex ? "(" + element.id() + ")" : "[" + element.id() + "]";
        } else if (value instanceof Walk path) {
            StringBuilder text = new StringBuilder(show(path.nodes().get(0)));
            for (int i = 0; i < path.length(); i++) {
                Edge edge = path.edges().get(i);
                boolean forwards = edge.outVertex().equals(path.nodes().get(i));
                text.append(forwards ? "-" : "<-")
                        .append(show(edge))
                        .append(forwards ? "->" : "-")
                        .append(show(path.nodes().get(i + 1)));
            }
            return text.toString();
        }
        return Types.text(value);
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
