package org.gcore.dsl.ide.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gcore.engine.SourceTree;
import org.gcore.engine.input.ModelFiles;

/** Tells cheaply whether a file, or a file anywhere in a folder, has changed. */
public record Stamp(List<Object> facts) {
    public static Stamp of(Path path) {
        List<Object> facts = new ArrayList<>();
        try (Stream<Path> files =
                Files.isDirectory(path) ? filesUnder(path).filter(Stamp::mayBeData) : withMetamodels(path)) {
            for (Path file : files.toList()) {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                facts.add(List.of(file, attributes.lastModifiedTime(), attributes.size()));
            }
        } catch (IOException | UncheckedIOException e) {
            facts.add(e.getClass());
        }
        return new Stamp(facts);
    }

    /** An EMF model also changes with its metamodel, and with the models beside it that it may refer to. */
    private static Stream<Path> withMetamodels(Path file) throws IOException {
        Path folder = file.resolveSibling("");
        if (ModelFiles.metamodelsIn(folder).isEmpty()) {
            return Stream.of(file);
        }
        String ending = file.getFileName().toString().replaceFirst("(?s).*\\.", ".");
        return Stream.concat(
                Stream.of(file),
                SourceTree.entries(folder).stream()
                        .filter(other -> other.toString().endsWith(ending)
                                || other.toString().endsWith(".ecore")));
    }

    /** Sources and their scripts often lie beside a graph's CSV files, and are saved all the time. */
    private static boolean mayBeData(Path file) {
        return !file.getFileName().toString().matches("(?s).*\\.(gcore|groovy)");
    }

    /** Without the hidden ones, which no reader takes. */
    private static Stream<Path> filesUnder(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path entry : SourceTree.entries(folder)) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(entry)) {
                filesUnder(entry).forEach(files::add);
            } else {
                files.add(entry);
            }
        }
        return files.stream();
    }
}
