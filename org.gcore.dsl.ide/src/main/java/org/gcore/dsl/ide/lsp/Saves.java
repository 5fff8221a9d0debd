package org.gcore.dsl.ide.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.workspace.Importers;
import org.gcore.dsl.ide.workspace.Scripts;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.engine.SourceTree;
import org.gcore.engine.Threads;

/** Keeps the scripts in step with the sources that the client saves, renames and deletes, off the thread that answers it. */
final class Saves {
    private final ExecutorService background = Executors.newSingleThreadExecutor(Threads.named("gcore scripts"));
    private final Workspace workspace;
    private final Consumer<String> warnings;

    /** What the user was last told of each script, which is not said at every save. */
    private final Map<Path, String> told = new HashMap<>();

    Saves(Workspace workspace, Consumer<String> warnings) {
        this.workspace = workspace;
        this.warnings = warnings;
    }

    /** Of sources and folders that were written, or that are gone. */
    void changed(Stream<String> uris) {
        List<Path> paths = uris.flatMap(uri -> Uris.file(uri).stream()).toList();
        if (workspace.settings().generateOnSave() && !paths.isEmpty() && !background.isShutdown()) {
            background.execute(() -> {
                paths.stream()
                        .filter(path -> SourceTree.isSource(path) && !Files.isDirectory(path))
                        .forEach(this::renew);
                Importers.of(paths, workspace.sourcesAround(paths.get(0)), this::readSaved)
                        .forEach(this::renew);
            });
        }
    }

    /** The protocol does not say in which code page a file is saved, but the text that was saved is the open one. */
    private Source readSaved(Path file) throws IOException {
        try {
            return Source.read(file);
        } catch (TextFiles.NotText e) {
            return workspace.read(file);
        }
    }

    private void renew(Path source) {
        Scripts.Outcome outcome = Scripts.renew(source, this::readSaved, workspace.settings()::targetOf);
        String before = told.put(outcome.script(), outcome.problem());
        if (outcome.problem() != null && !outcome.problem().equals(before)) {
            warnings.accept(outcome.problem());
        }
    }

    /** Done when all that was saved has its script. */
    CompletableFuture<Void> finished() {
        return CompletableFuture.runAsync(() -> {}, background);
    }

    void close() {
        finished().join();
        background.shutdown();
    }
}
