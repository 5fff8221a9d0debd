package org.gcore.engine.output;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.graph.Contents;

/** Turns results into what an editor shows. */
public final class Views {
    /** What fits in a message to an editor, and is laid out at once. */
    public static final Views EDITOR = new Views(10_000, 10_000);

    /** For a page that is kept: all rows, and as many nodes as a browser can draw. */
    static final Views PAGE = new Views(Integer.MAX_VALUE, 10_000);

    /** A graph's one table is for where its picture cannot be shown, or is not whole. */
    private static final int OBJECT_ROWS = 1000;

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
        return cut(query.strip().replaceAll("\\s+", " "), LONGEST_TITLE);
    }

    static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "\u2026";
    }

    /** The picture has the nodes, edges and paths that stand in the cells that are shown. */
    public View table(String title, List<String> columns, Iterator<List<Object>> rows) {
        Drawing drawing = new Drawing(mostNodes);
        View.Table table = firstRows(columns, rows, mostRows, drawing);
        return new View(
                title, Notation.count(table.total(), "row"), table, drawing.isEmpty() ? null : drawing.picture());
    }

    public View graph(String title, Contents graph) {
        Drawing drawing = new Drawing(mostNodes);
        // Where not all fits, connected nodes say more than the first nodes alone.
        Stream.of(graph.paths(), graph.edges(), graph.nodes()).forEach(drawing::add);
        ObjectTable objects = ObjectTable.of(graph);
        View.Picture picture = drawing.picture();
        int most = picture.omitted() == 0
                        && picture.paths().size() == graph.paths().size()
                ? OBJECT_ROWS
                : mostRows;
        return new View(
                title, Notation.counts(graph), firstRows(objects.columns(), objects.rows(), most, drawing), picture);
    }

    private static View.Table firstRows(List<String> columns, Iterator<List<Object>> rows, int most, Drawing drawing) {
        List<List<String>> shown = new ArrayList<>();
        List<View.Link> links = new ArrayList<>();
        long total = 0;
        for (; rows.hasNext(); total++) {
            List<Object> row = rows.next();
            if (total < most) {
                drawing.add(row);
                for (int column = 0; column < row.size(); column++) {
                    List<String> members = Drawing.members(row.get(column)).toList();
                    if (!members.isEmpty()) {
                        List<View.Detail> own =
                                row.get(column) instanceof Walk path ? Drawing.details(path) : List.of();
                        links.add(new View.Link(shown.size(), column, members, own));
                    }
                }
                shown.add(row.stream().map(Views::cell).toList());
            }
        }
        return new View.Table(columns, shown, total, links);
    }

    static String cell(Object value) {
        return value == null ? null : cut(Captions.cell(value), LONGEST_CELL);
    }
}
