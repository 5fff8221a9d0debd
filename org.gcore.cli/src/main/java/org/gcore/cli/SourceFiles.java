package org.gcore.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.engine.SourceTree;
import org.gcore.engine.output.Terminal;

/** Goes through the sources that files and folders name. One that fails does not stop the others. */
final class SourceFiles {
    private SourceFiles() {}

    /** Gives the exit status. The action tells whether a source went well. */
    static int each(List<Path> paths, Console console, BiPredicate<Path, Source> action) {
        boolean good = true;
        Set<Path> done = new HashSet<>();
        for (Path path : paths) {
            try {
                List<Path> files = Files.isDirectory(path) ? SourceTree.under(path) : List.of(path);
                if (files.isEmpty()) {
                    console.err().println(Terminal.safe(path + ": warning: this folder has no .gcore file"));
                }
                for (Path file : files) {
                    if (done.add(file.toAbsolutePath().normalize())) {
                        good &= console.read(file)
                                .map(source -> action.test(file, source))
                                .orElse(false);
                    }
                }
            } catch (IOException e) {
                console.error(
                        e instanceof FileSystemException system ? system.getFile() : path.toString(),
                        TextFiles.reason(e),
                        null);
                good = false;
            }
        }
        return good ? 0 : Main.FAULT;
    }
}
