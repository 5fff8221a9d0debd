package org.gcore.engine.output;

import java.util.Iterator;
import java.util.List;
import org.gcore.runtime.internal.graph.Contents;

/** Takes the result of each query. A short table that fails leaves nothing in the output; a long one streams. */
public interface ResultWriter {
    /** {@link Format#refusal} keeps tables from the formats that have none. */
    default void table(List<String> columns, Iterator<List<Object>> rows) {
        throw new UnsupportedOperationException("this format holds no table");
    }

    void graph(Contents graph);

    /** Whether it shows more of a node or edge in a cell than its id, which a server then has to be asked for. */
    default boolean readsObjects() {
        return false;
    }

    /** After the last result. */
    default void end() {}
}
