package org.gcore.engine.output;

import java.util.Iterator;
import java.util.List;
import org.gcore.runtime.internal.graph.Contents;

/** Takes the result of each query. A query that fails in mid-table leaves no part of it in the output. */
public interface ResultWriter {
    void table(List<String> columns, Iterator<List<Object>> rows);

    void graph(Contents graph);
}
