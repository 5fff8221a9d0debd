package org.gcore.engine.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.gcore.runtime.internal.graph.Contents;

/** Writes results for people: a table in columns, a graph as a list of its objects in G-CORE's own notation. */
public final class TextResults implements ResultWriter {
    /** A longer cell is written whole, but does not widen its column for all other rows. */
    private static final int WIDEST_COLUMN = 80;

    /** Only these set the widths of the columns, so that the rest can stream. */
    private static final int FIRST_ROWS = 10_000;

    private final Writer out;
    private final boolean captions;
    private boolean first = true;

    public TextResults(Writer out) {
        this(out, false);
    }

    /** With {@code captions}, a node or edge in a cell shows its label and caption in the place of its id. */
    public TextResults(Writer out, boolean captions) {
        this.out = out;
        this.captions = captions;
    }

    @Override
    public boolean readsObjects() {
        return captions;
    }

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        List<List<String>> cells =
                new ArrayList<>(List.of(columns.stream().map(Terminal::safe).toList()));
        BitSet hasText = new BitSet();
        while (cells.size() <= FIRST_ROWS && rows.hasNext()) {
            List<Object> row = rows.next();
            IntStream.range(0, row.size())
                    .filter(i -> row.get(i) != null && !(row.get(i) instanceof Number))
                    .forEach(hasText::set);
            cells.add(texts(row));
        }
        int[] widths = IntStream.range(0, columns.size())
                .map(i -> Math.min(
                        WIDEST_COLUMN,
                        cells.stream()
                                .mapToInt(row -> Terminal.width(row.get(i)))
                                .max()
                                .orElseThrow()))
                .toArray();
        long count = cells.size() - 1;
        cells.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        write(cells.stream().map(row -> line(row, widths, hasText)));
        long[] further = {0};
        Lines.write(
                IteratorUtils.stream(rows).peek(row -> further[0]++).map(row -> line(texts(row), widths, hasText)),
                out);
        Lines.write(Stream.of("(" + Notation.count(count + further[0], "row") + ")"), out);
    }

    private List<String> texts(List<Object> row) {
        return row.stream()
                .map(cell -> Terminal.safe(captions ? Captions.cell(cell) : Notation.cell(cell)))
                .toList();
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
        write(Stream.of(
                        graph.nodes().stream().map(node -> "(" + Notation.described(node) + ")"),
                        graph.edges().stream()
                                .map(edge -> Notation.show(edge.outVertex()) + "-[" + Notation.described(edge) + "]->"
                                        + Notation.show(edge.inVertex())),
                        graph.paths().stream()
                                .map(path -> "@" + Notation.described(path) + " = " + Notation.show(path)),
                        Stream.of("(" + Notation.counts(graph) + ")"))
                .flatMap(lines -> lines)
                .map(Terminal::safe));
    }

    private void write(Stream<String> lines) {
        Lines.write(first ? lines : Stream.concat(Stream.of(""), lines), out);
        first = false;
    }
}
