package org.gcore.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gcore.dsl.ide.workspace.Scripts;
import org.gcore.dsl.ide.workspace.Stamp;
import org.gcore.dsl.plan.Target;
import org.gcore.engine.SourceTree;
import org.gcore.engine.output.Terminal;

/** Keeps scripts in step with their sources by the editors' rules, until it is interrupted. */
final class Watcher {
    /** Polling works on every file system, also a shared folder, where change events do not arrive. */
    private static final long POLL_MILLIS = 300;

    private final List<Path> paths;
    private final Console console;
    private final UnaryOperator<Target> target;

    /** What each source read when it was last compiled: itself and its imports, wherever they lie. */
    private final Map<Path, Map<Path, Stamp>> inputs = new HashMap<>();

    Watcher(List<Path> paths, Console console, UnaryOperator<Target> target) {
        this.target = target;
        this.paths = paths;
        this.console = console;
    }

    int run() {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                console.error(path.toString(), "no such file or folder", null);
                return Main.FAULT;
            }
        }
        try {
            poll();
            console.err().println("watching for changes; Ctrl-C stops");
            while (true) {
                Thread.sleep(POLL_MILLIS);
                poll();
            }
        } catch (InterruptedException e) {
            return 0;
        }
    }

    private void poll() {
        Set<Path> sources = new LinkedHashSet<>(inputs.keySet());
        paths.forEach(path -> sources.addAll(
                Files.isDirectory(path) ? SourceTree.readableUnder(path, Integer.MAX_VALUE) : List.of(path)));
        sources.stream().filter(this::hasChanged).forEach(this::renew);
    }

    private boolean hasChanged(Path source) {
        return !inputs.containsKey(source)
                || inputs.get(source).entrySet().stream()
                        .anyMatch(input -> !input.getValue().equals(Stamp.of(input.getKey())));
    }

    private void renew(Path source) {
        Map<Path, Stamp> read = new HashMap<>(Map.of(source, Stamp.of(source)));
        inputs.put(source, read);
        Scripts.Outcome outcome = Scripts.renew(
                source,
                file -> {
                    read.putIfAbsent(file, Stamp.of(file));
                    return console.source(file);
                },
                target);
        console.report(outcome.diagnostics());
        if (outcome.problem() != null) {
            console.error(source.toString(), outcome.problem(), null);
        }
        String done =
                switch (outcome.change()) {
                    case WRITTEN -> "wrote ";
                    case OUTDATED -> "marked as out of date: ";
                    case REMOVED -> "removed ";
                    case NONE -> null;
                };
        if (done != null) {
            console.err().println(done + Terminal.safe(outcome.script().toString()));
        }
    }
}
