package org.gcore.engine.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.gcore.dsl.generator.Script;
import org.gcore.runtime.internal.graph.Contents;

/** Writes one page that needs no other file and no network: the results as data, and the editor's viewer to show them. */
final class HtmlResults implements ResultWriter {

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
        String content = ViewerPage.expression(new ViewerPage.Content(views, null, null, null, null, false));
        Lines.write(
                Stream.of(ViewerPage.html(
                        "render(" + content + ", (copy) => navigator.clipboard.writeText(copy.text));")),
                out);
    }
}
