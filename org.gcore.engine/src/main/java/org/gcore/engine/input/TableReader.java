package org.gcore.engine.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gcore.dsl.syntax.Type;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads plain tables: each row is a node, labelled with the name of its file. */
final class TableReader {
    private TableReader() {}

    static void read(GraphInput input, Assembly assembly) {
        List<CsvText> tables = input.mainTables();
        Map<Object, List<CsvText>> parts = new LinkedHashMap<>();
        for (CsvText table : input.tables()) {
            if (tables.contains(table)) {
                Path path = table.file().path();
                parts.computeIfAbsent(input.isInSubfolder(table) ? table.name() : path, absent -> new ArrayList<>())
                        .add(table);
            } else {
                assembly.warnOnce(table.file().at(1), "beside plain tables, the files of subfolders are left out");
            }
        }
        for (List<CsvText> texts : parts.values()) {
            CsvText first = texts.get(0);
            read(texts, input.isInSubfolder(first) ? first.name() : first.file().stem(), assembly);
        }
    }

    /** The ids follow from the cells, so they are the same however the table was saved. */
    private static void read(List<CsvText> texts, String name, Assembly assembly) {
        List<CsvFile> files = texts.stream()
                .map(text -> new CsvFile(text, assembly, false, (heading, index) -> CsvColumn.ofTable(heading)))
                .toList();
        CsvFile.guessTypes(files, Type.NODE, name, false);
        List<Map.Entry<Place, Attributes>> rows = new ArrayList<>();
        for (CsvFile file : files) {
            List<String> labels = file.labelsUnlessGiven(name);
            file.rows(row -> rows.add(Map.entry(row.at(), row.attributes(labels))));
        }
        MissingIds ids = new MissingIds(
                "r",
                name
                        + rows.stream()
                                .map(row -> new TreeMap<>(row.getValue().properties()))
                                .toList());
        rows.forEach(row -> assembly.mergeNode(row.getKey(), ids.next(), row.getValue()));
    }
}
