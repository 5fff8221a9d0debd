package org.gcore.engine.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gcore.runtime.internal.graph.Contents;

/** Turns results into what an editor shows. */
public final class Views {
    private static final int MOST_ROWS = 1000;
    private static final int LONGEST_CELL = 2000;

    private Views() {}

    /** The picture has the nodes, edges and paths that stand in the cells that are shown. */
    public static View table(String title, List<String> columns, Iterator<List<Object>> rows) {
        Drawing drawing = new Drawing();
        View.Table table = cut(columns, rows, drawing::add);
        return new View(
                title, Notation.count(table.total(), "row"), table, drawing.isEmpty() ? null : drawing.picture());
    }

    public static View graph(String title, Contents graph) {
        Drawing drawing = new Drawing();
        // Where not all fits, connected nodes say more than the first nodes alone.
        Stream.of(graph.paths(), graph.edges(), graph.nodes()).forEach(drawing::add);
        ObjectTable objects = ObjectTable.of(graph);
        return new View(
                title, Notation.counts(graph), cut(objects.columns(), objects.rows(), row -> {}), drawing.picture());
    }

    private static View.Table cut(List<String> columns, Iterator<List<Object>> rows, Consumer<List<Object>> onShown) {
        List<List<String>> shown = new ArrayList<>();
        long total = 0;
        for (; rows.hasNext(); total++) {
            List<Object> row = rows.next();
            if (total < MOST_ROWS) {
                onShown.accept(row);
                shown.add(row.stream().map(Views::cell).toList());
            }
        }
        return new View.Table(columns, shown, total);
    }

    static String cell(Object value) {
        String text = value == null ? null : Notation.cell(value);
        return text == null || text.length() <= LONGEST_CELL ? text : text.substring(0, LONGEST_CELL) + "\u2026";
    }
}
