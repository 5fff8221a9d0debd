package org.gcore.engine.output;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.gcore.dsl.generator.Script;
import org.gcore.runtime.internal.graph.Contents;

/** Writes one page that needs no other file and no network: the results as data, and the editor's viewer to show them. */
final class HtmlResults implements ResultWriter {
    private static final String CYTOSCAPE = "/META-INF/resources/webjars/cytoscape/3.33.1/dist/cytoscape.min.js";

    private final Writer out;
    private final Iterator<Script.Part> queries;
    private final List<View> views = new ArrayList<>();

    HtmlResults(Writer out, Script script) {
        this.out = out;
        this.queries = script.results().iterator();
    }

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        views.add(Views.PAGE.table(Views.title(queries.next().region().text()), columns, rows));
    }

    @Override
    public void graph(Contents graph) {
        views.add(Views.PAGE.graph(Views.title(queries.next().region().text()), graph));
    }

    @Override
    public boolean readsObjects() {
        return true;
    }

    @Override
    public void end() {
        Lines.write(
                Stream.of(
                        "<!DOCTYPE html>",
                        "<html lang=\"en\"><head><meta charset=\"UTF-8\"><meta name=\"viewport\" content=\"width=device-width\">",
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'\">",
                        "<meta name=\"color-scheme\" content=\"light dark\"><title>G-CORE results</title>",
                        "<style>" + resource("viewer.css") + "</style></head><body>",
                        // Gson writes < and & as escapes, so no text can end the element.
                        "<script type=\"application/json\" id=\"views\">" + new Gson().toJson(views) + "</script>",
                        "<script>" + resource(CYTOSCAPE) + "</script>",
                        "<script type=\"module\">" + resource("viewer.js"),
                        "show(document.body, JSON.parse(document.getElementById('views').textContent), cytoscape, []);",
                        "</script></body></html>"),
                out);
    }

    private static String resource(String name) {
        try (InputStream in = HtmlResults.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
