package org.gcore.engine.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gcore.runtime.internal.graph.Attributes;
import org.gcore.runtime.internal.graph.Contents;
import org.gcore.runtime.internal.graph.MemoryVertex;

/** Reads CSV files as one graph: first those of nodes, then those of edges. Or else plain tables, whose rows are nodes. */
final class CsvFolder {
    private static final int PARTS_OF_EDGE_FILE = 3;

    private final Contents graph;

    /** Each id space as its nodes spell it. */
    private final List<String> spaces = new ArrayList<>();

    private CsvFolder(Contents graph) {
        this.graph = graph;
    }

    static boolean isCsv(Path file) {
        return file.toString().matches("(?is).*\\.csv");
    }

    /** A file that is not named as a table counts only if its header is that of nodes or edges. */
    static void read(Path folder, Loading loading, Contents graph) throws IOException {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            // Spreadsheets leave their lock files beside a file that is open.
            entries = listed.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().matches("(?s)(\\.|~\\$).*"))
                    .sorted()
                    .toList();
        }
        List<Path> named = entries.stream()
                .filter(file -> file.toString().matches("(?is).*\\.(csv|tsv|psv|tab)(\\.gz)?"))
                .filter(file -> !file.toString().endsWith(".gz")
                        || !entries.contains(file.resolveSibling(
                                file.getFileName().toString().replaceFirst("\\.gz$", ""))))
                .toList();
        boolean hasCsv = named.stream().anyMatch(CsvFolder::isCsv);
        List<CsvFile> files = new ArrayList<>();
        for (Path file : entries) {
            boolean sure = named.contains(file) && (isCsv(file) || !hasCsv);
            // Beside tables, another ending is more likely that of a backup.
            boolean possible = named.contains(file)
                    || named.isEmpty()
                    || file.toString().matches("(?is).*(\\.txt|[/\\\\][^./\\\\]*)");
            if (sure || possible && namesIds(file)) {
                files.add(new CsvFile(InputFile.read(file, loading)));
            }
        }
        if (files.isEmpty()) {
            throw new BadFile(folder, 0, 0, "this folder has no .csv file, and no other file of nodes or edges");
        }
        read(files, graph);
    }

    private static boolean namesIds(Path file) {
        try {
            return new CsvText(InputFile.read(file, Loading.QUIET)).namesIds();
        } catch (BadFile notText) {
            return false;
        }
    }

    static void read(List<CsvFile> files, Contents graph) {
        CsvFolder reader = new CsvFolder(graph);
        Optional<CsvFile> table = files.stream().filter(CsvFile::isTable).findFirst();
        if (files.stream().allMatch(CsvFile::isTable)) {
            files.forEach(reader::table);
        } else if (table.isPresent()) {
            throw table.get()
                    .badHeader(
                            "the header names neither nodes (~id or :ID) nor edges (~from and ~to, or :START_ID and :END_ID)");
        } else {
            files.stream().filter(file -> !file.header().isEdges()).forEach(reader::nodes);
            files.stream().filter(file -> file.header().isEdges()).forEach(reader::edges);
        }
    }

    /** The ids follow from the cells, so they are the same however the table was saved. */
    private void table(CsvFile file) {
        List<Attributes> rows = new ArrayList<>();
        file.rows(file.stem(), row -> rows.add(row.attributes()));
        MissingIds ids = new MissingIds(
                "r",
                file.stem()
                        + rows.stream()
                                .map(row -> new TreeMap<>(row.properties()))
                                .toList());
        rows.forEach(row -> graph.addNode(ids.next(), row));
    }

    private void nodes(CsvFile file) {
        spaces.add(file.header().space(CsvHeader.Role.ID));
        file.rows(file.stem(), row -> {
            Object id = id(file, row, CsvHeader.Role.ID, "id");
            if (graph.node(id) != null) {
                throw file.bad(row.line(), "the node id " + id + " is repeated");
            }
            graph.addNode(id, row.attributes());
        });
    }

    private void edges(CsvFile file) {
        MissingIds missing = new MissingIds("e", file.stem() + "\n" + file.text());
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
        if (stem.regionMatches(true, 0, start, 0, start.length())
                && stem.regionMatches(true, stem.length() - end.length(), end, 0, end.length())
                && stem.length() > start.length() + end.length()) {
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
    private Object id(CsvFile file, CsvFile.Row row, CsvHeader.Role role, String what) {
        Object id = row.ids().get(role);
        if (id == null) {
            throw file.bad(row.line(), "this row has no " + what);
        }
        String written = file.header().space(role);
        String space = spaces.contains(written)
                ? written
                : spaces.stream().filter(written::equalsIgnoreCase).findFirst().orElse(written);
        return space.isEmpty() ? id : space + ":" + id;
    }
}
