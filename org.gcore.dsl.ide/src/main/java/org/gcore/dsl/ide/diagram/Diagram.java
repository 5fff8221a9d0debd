package org.gcore.dsl.ide.diagram;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gcore.dsl.diagnostics.Region;

/**
 * A drawing as the viewer takes it; {@code view.ts} has the same fields.
 *
 * @param anchor an offset in what is drawn, and {@code version} the hash of the text: a gesture hands both back
 * @param notes what belongs to no single shape
 * @param labels those that a new node can have; null if gestures cannot change this diagram
 */
public record Diagram(
        String title, int anchor, int version, List<Shape> shapes, List<Note> notes, List<String> labels) {
    /** {@code condition} is the position among the WHERE's conditions if the note is one that can be removed, else null. */
    public record Note(String text, String style, Integer condition) {}

    /**
     * What can be chosen for a shape.
     *
     * @param label as it is written, without the first colon
     * @param selected its keys that are columns, and an empty one for itself; null unless the query is a SELECT
     */
    public record Choices(
            String name,
            String label,
            List<String> labels,
            List<String> keys,
            List<String> selected,
            boolean optional) {}

    /** A node, or an edge if it has ends. Its text is from {@code start} to {@code end}. */
    public static final class Shape {
        final String id;
        final int start;
        final int end;
        final List<Note> lines = new ArrayList<>();

        /** Any of optional, condition, new, path, undirected, selected, abstract and subtype. */
        final Set<String> styles = new LinkedHashSet<>();

        final List<Note> problems = new ArrayList<>();
        String from;
        String to;

        /** Null where gestures cannot change it. */
        Choices choices;

        /** Left, top, width and height; for an edge, of its caption. */
        double[] box;

        /** An edge's corners, as x and y in turn. */
        double[] points;

        Shape(String id, Region text) {
            this.id = id;
            start = text.offset();
            end = text.end();
        }

        void addLine(String text) {
            lines.add(new Note(text, "", null));
        }
    }

    public static String json(List<Diagram> diagrams) {
        return new Gson().toJson(diagrams);
    }

    /** What the page takes, of the JSON of some diagrams. {@code refusal} may be null. */
    public static String content(String diagrams, String refusal) {
        return "{\"diagrams\":" + diagrams + ",\"refusal\":" + new Gson().toJson(refusal) + "}";
    }
}
