package org.gcore.engine.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** The editors' viewer as one page that needs no other file and no network. */
public final class ViewerPage {
    /** What the viewer's {@code render} takes. All but the views may be null. */
    public record Content(
            List<View> views, String note, String failure, String report, Long millis, boolean exportable) {}

    private static final List<String> LIBRARIES =
            List.of("cytoscape/3.33.1/dist/cytoscape.min.js", "d3/7.9.0/dist/d3.min.js");
    private static final List<String> MODULES = List.of(
            "dom.js",
            "details.js",
            "table.js",
            "small.js",
            "layout.js",
            "painting.js",
            "network.js",
            "picture.js",
            "viewer.js");

    private ViewerPage() {}

    /** {@code start} is JavaScript, which can call {@code render(content, send)}. */
    public static String html(String start) {
        return page(LIBRARIES, MODULES, start);
    }

    /** The page of diagrams, where {@code start} can call {@code renderDiagrams(content, send)}. */
    public static String diagramHtml(String start) {
        return page(List.of(), List.of("dom.js", "shapes.js", "inspector.js", "diagram.js"), start);
    }

    private static String page(List<String> libraries, List<String> modules, String start) {
        return String.join(
                "\n",
                "<!DOCTYPE html>",
                "<html lang=\"en\"><head><meta charset=\"UTF-8\"><meta name=\"viewport\" content=\"width=device-width\">",
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'\">",
                "<meta name=\"color-scheme\" content=\"light dark\"><title>G-CORE results</title>",
                "<style>" + resource("viewer.css") + resource("diagram.css") + "</style></head><body>",
                libraries.stream()
                        .map(library -> "<script>" + resource("/META-INF/resources/webjars/" + library) + "</script>")
                        .collect(Collectors.joining("\n")),
                "<script type=\"module\">",
                // As one module, they see each other's names, and the libraries' global ones.
                modules.stream()
                        .map(module -> resource(module).replaceAll("(?m)^import .*$", ""))
                        .collect(Collectors.joining("\n")),
                // In a block, its names cannot clash with theirs.
                "{" + start + "}",
                "</script></body></html>");
    }

    /** As a JavaScript expression. With {@code <} as an escape, no text can end a script element. */
    public static String expression(Content content) {
        return expression(JsonForm.text(content));
    }

    public static String expression(String json) {
        return "JSON.parse(" + JsonForm.text(json).replace("<", "\\u003c") + ")";
    }

    private static String resource(String name) {
        try (InputStream in = ViewerPage.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
