package org.gcore.engine.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryVertex;

/** Reads the CSV files of a folder as one graph: first those of nodes, then those of edges. */
final class CsvFolder {
    private static final int PARTS_OF_EDGE_FILE = 3;

    private final Contents graph = new Contents();

    private CsvFolder() {}

    static boolean isCsv(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") && !name.startsWith(".");
    }

    static Contents read(Path folder) throws IOException {
        List<CsvFile> files;
        try (Stream<Path> entries = Files.list(folder)) {
            files = entries.filter(CsvFolder::isCsv).sorted().map(CsvFile::new).toList();
        }
        if (files.isEmpty()) {
            throw new BadFile(folder, 0, 0, "this folder has no .csv file");
        }
        CsvFolder reader = new CsvFolder();
        files.stream().filter(file -> !file.header().isEdges()).forEach(reader::nodes);
        files.stream().filter(file -> file.header().isEdges()).forEach(reader::edges);
        return reader.graph;
    }

    private void nodes(CsvFile file) {
        file.rows(file.stem(), row -> {
            Object id = id(file, row, CsvHeader.Role.ID, "id");
            if (graph.node(id) != null) {
                throw file.bad(row.line(), "the node id " + id + " is repeated");
            }
            graph.addNode(id, row.attributes());
        });
    }

    private void edges(CsvFile file) {
        MissingIds missing = new MissingIds(file.stem() + "\n" + file.text());
        file.rows(edgeLabel(file), row -> {
            Object id =
                    row.ids().containsKey(CsvHeader.Role.ID) ? id(file, row, CsvHeader.Role.ID, "id") : missing.next();
            if (graph.edge(id) != null) {
                throw file.bad(row.line(), "the edge id " + id + " is repeated");
            }
            graph.addEdge(
                    id,
                    row.attributes(),
                    end(file, row, CsvHeader.Role.START_ID, "start"),
                    end(file, row, CsvHeader.Role.END_ID, "end"));
        });
    }

    /** The middle of {@code Person_knows_Person}; any other name as it is. */
    private static String edgeLabel(CsvFile file) {
        String stem = file.stem();
        String start = file.header().space(CsvHeader.Role.START_ID) + "_";
        String end = "_" + file.header().space(CsvHeader.Role.END_ID);
        if (stem.startsWith(start) && stem.endsWith(end) && stem.length() > start.length() + end.length()) {
            return stem.substring(start.length(), stem.length() - end.length());
        }
        return stem.split("_").length >= PARTS_OF_EDGE_FILE
                ? stem.substring(stem.indexOf('_') + 1, stem.lastIndexOf('_'))
                : stem;
    }

    private MemoryVertex end(CsvFile file, CsvFile.Row row, CsvHeader.Role role, String what) {
        Object id = id(file, row, role, what);
        if (graph.node(id) == null) {
            throw file.bad(row.line(), "the edge's " + what + " is " + id + ", but there is no node with that id");
        }
        return graph.node(id);
    }

    /** Within an id space it is {@code Space:id}, since two spaces may both have a 1. */
    private static Object id(CsvFile file, CsvFile.Row row, CsvHeader.Role role, String what) {
        Object id = row.ids().get(role);
        if (id == null) {
            throw file.bad(row.line(), "this row has no " + what);
        }
        String space = file.header().space(role);
        return space.isEmpty() ? id : space + ":" + id;
    }
}
