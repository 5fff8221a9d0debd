package org.gcore.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gcore.engine.Location;
import org.gcore.engine.Run;
import org.gcore.engine.store.Changes;
import org.gcore.engine.store.GraphStore;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Stores the graphs of a run in a database. */
final class IntoOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--into",
            paramLabel = "[NAME=]DATABASE",
            description =
                    "Store the result graph there, and print what has changed. With --partition-key, store it as the graph NAME.")
    private String into;

    @Option(names = "--dry-run", description = "With --into: count what would change, and write nothing.")
    private boolean dryRun;

    private String name;
    private Location database;

    /** Whether --into is given. {@code printsResults} if an option for those is. */
    boolean check(String partitionKey, boolean printsResults) {
        if (into == null) {
            require(!dryRun, "--dry-run goes with --into");
            return false;
        }
        boolean named = into.matches("(?s)[^=/\\\\]+=.*") && !Files.exists(Path.of(into));
        name = named ? into.substring(0, into.indexOf('=')) : null;
        database = Location.of(Path.of(""), named ? into.substring(name.length() + 1) : into);
        require(database.isDatabase(), "--into takes a server's address or a .properties file; -o writes a graph file");
        require(
                !named || partitionKey != null,
                "--into " + name + "=DATABASE needs --partition-key, the key that holds the name");
        require(!printsResults, "--into prints no result, so it takes neither -o nor --format");
        return true;
    }

    int store(Run run, String partitionKey, Console console) {
        GraphStore store = run.into(database, name == null ? null : partitionKey, name, dryRun);
        if (store.unlabelled() > 0) {
            console.warn(
                    database.toString(),
                    "the objects with no label, " + store.unlabelled() + " in all, get the label vertex or edge");
        }
        Runnable done = console.working(() -> String.format(
                Locale.ROOT, "writing to %s: %,d of %,d nodes and edges", database, store.written(), store.toWrite()));
        try {
            store.write();
            if (!dryRun && store.toWrite() > 0) {
                run.save(database);
            }
        } finally {
            done.run();
        }
        console.print(line("nodes", store.nodes()) + line("edges", store.edges()));
        return 0;
    }

    private String line(String kind, Changes changes) {
        return (dryRun ? "%s: %d to add, %d to update, %d unchanged\n" : "%s: %d added, %d updated, %d unchanged\n")
                .formatted(kind, changes.added(), changes.updated(), changes.unchanged());
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
