package org.gcore.engine.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gcore.runtime.internal.graph.Contents;

/** Turns results into what an editor shows. */
public final class Views {
    /** What fits in a message to an editor, and is laid out at once. */
    public static final Views EDITOR = new Views(1000, 300);

    /** For a page that is kept: all rows, and as many nodes as a browser can draw. */
    static final Views PAGE = new Views(Integer.MAX_VALUE, 5000);

    private static final int LONGEST_CELL = 2000;
    private static final int LONGEST_TITLE = 60;

    private final int mostRows;
    private final int mostNodes;

    private Views(int mostRows, int mostNodes) {
        this.mostRows = mostRows;
        this.mostNodes = mostNodes;
    }

    /** The start of a query, on one line. */
    public static String title(String query) {
        String text = query.strip().replaceAll("\\s+", " ");
        return text.codePointCount(0, text.length()) <= LONGEST_TITLE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TITLE)) + "\u2026";
    }

    /** The picture has the nodes, edges and paths that stand in the cells that are shown. */
    public View table(String title, List<String> columns, Iterator<List<Object>> rows) {
        Drawing drawing = new Drawing(mostNodes);
        View.Table table = cut(columns, rows, drawing::add);
        return new View(
                title, Notation.count(table.total(), "row"), table, drawing.isEmpty() ? null : drawing.picture());
    }

    public View graph(String title, Contents graph) {
        Drawing drawing = new Drawing(mostNodes);
        // Where not all fits, connected nodes say more than the first nodes alone.
        Stream.of(graph.paths(), graph.edges(), graph.nodes()).forEach(drawing::add);
        ObjectTable objects = ObjectTable.of(graph);
        return new View(
                title, Notation.counts(graph), cut(objects.columns(), objects.rows(), row -> {}), drawing.picture());
    }

    private View.Table cut(List<String> columns, Iterator<List<Object>> rows, Consumer<List<Object>> onShown) {
        List<List<String>> shown = new ArrayList<>();
        long total = 0;
        for (; rows.hasNext(); total++) {
            List<Object> row = rows.next();
            if (total < mostRows) {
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
