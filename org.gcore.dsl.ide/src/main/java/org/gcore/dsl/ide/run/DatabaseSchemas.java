package org.gcore.dsl.ide.run;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Catalog;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.dsl.model.LoadGraph;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.engine.Location;

/** Reads the labels and keys of a source's databases. That scans them, so only the user starts it. */
public final class DatabaseSchemas {
    private DatabaseSchemas() {}

    /** Gives what to tell the user. It is done in another JVM, which has the providers' jars and gives their locks back. */
    public static CompletableFuture<String> read(Analysis analysis, String classpath) {
        Workspace workspace = analysis.workspace();
        if (!workspace.settings().trusted()) {
            return CompletableFuture.completedFuture("No database is read in a workspace that is not trusted.");
        }
        Catalog catalog = new Catalog(analysis.model());
        List<Location> databases = Stream.of(
                        Stream.of((String) null),
                        workspace.settings().graphs().keySet().stream(),
                        analysis.model().names().loads().stream().map(LoadGraph::getName))
                .flatMap(names -> names)
                .flatMap(name -> catalog.location(name).stream())
                .filter(Location::isDatabase)
                .toList();
        if (databases.isEmpty()) {
            return CompletableFuture.completedFuture("Neither this source nor the settings name a database.");
        }
        try {
            QueryProcess process = new QueryProcess(Job.surveying(databases, false), classpath, List.of());
            return process.outcome().thenApply(outcome -> {
                process.close();
                outcome.schemas().forEach(workspace::setSchema);
                long objects = outcome.schemas().values().stream()
                        .flatMap(List::stream)
                        .mapToLong(TypeEntry::count)
                        .sum();
                return outcome.failure() == null
                        ? String.format(Locale.ROOT, "Read the labels and keys of %,d nodes and edges.", objects)
                        : outcome.failure().describe();
            });
        } catch (IOException e) {
            return CompletableFuture.completedFuture("Cannot start reading: " + TextFiles.reason(e));
        }
    }
}
