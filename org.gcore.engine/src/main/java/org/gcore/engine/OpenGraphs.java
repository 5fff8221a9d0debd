package org.gcore.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.gcore.dsl.types.GraphType;
import org.gcore.engine.database.Access;
import org.gcore.engine.database.Database;
import org.gcore.engine.schema.Census;
import org.gcore.engine.schema.Survey;
import org.gcore.runtime.internal.graph.Contents;

/** The files that have been read and the databases that are open, each once. They may serve several runs. */
public final class OpenGraphs implements AutoCloseable {
    private final Map<Object, Contents> files = new HashMap<>();
    private final Map<String, Database> databases = new HashMap<>();
    private final Map<Contents, GraphType> outlines = new HashMap<>();
    private final Set<List<Object>> checked = new HashSet<>();

    /** {@code reading} is all that decides how the file is read, besides its location. */
    Contents file(Location location, Object reading, Supplier<Contents> read) {
        return files.computeIfAbsent(List.of(location.written(), reading), absent -> read.get());
    }

    Database database(Location location, Access access) {
        return databases.computeIfAbsent(location.written(), absent -> Database.open(location, access));
    }

    GraphType outline(Contents graph) {
        return outlines.computeIfAbsent(
                graph, absent -> GraphType.of(Survey.outline(Census.of(graph.traversal())), GraphType.Basis.DATA));
    }

    /** Runs the check unless the graph has passed it against this type. */
    void checkOnce(Contents graph, String type, Runnable check) {
        if (!checked.contains(List.of(graph, type))) {
            check.run();
            checked.add(List.of(graph, type));
        }
    }

    @Override
    public void close() {
        databases.values().forEach(Database::close);
    }
}
