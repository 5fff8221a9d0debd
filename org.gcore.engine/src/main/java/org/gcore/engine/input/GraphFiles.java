package org.gcore.engine.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gcore.runtime.internal.graph.Contents;

/** Opens a graph: a folder of CSV files, or a file in the JSON form. */
public final class GraphFiles {
    private GraphFiles() {}

    public static Contents read(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return CsvFolder.read(path);
            } else if (Files.exists(path) && CsvFolder.isCsv(path)) {
                throw new BadFile(path, 0, 0, "a graph in CSV is a folder of node and edge files: name the folder");
            }
            return new JsonGraph(path).read();
        } catch (IOException e) {
            throw BadFile.of(path, e);
        }
    }
}
