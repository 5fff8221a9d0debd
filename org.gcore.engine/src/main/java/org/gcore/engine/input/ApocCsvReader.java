package org.gcore.engine.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gcore.dsl.syntax.Type;
import org.gcore.engine.input.CsvColumn.Role;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads the one table of apoc.export.csv and Memgraph: the columns of nodes, and from _start on those of relationships. */
final class ApocCsvReader {
    private static final Map<String, Role> ROLES = Map.of(
            "_id", Role.ID, "_start", Role.START_ID, "_end", Role.END_ID, "_type", Role.LABEL, "_labels", Role.IGNORE);

    private final Assembly assembly;
    private final CsvText text;
    private final List<String> names;

    private ApocCsvReader(Assembly assembly, CsvText text) {
        this.assembly = assembly;
        this.text = text;
        names = names(text);
    }

    /** With types in its headings, or with a key of both nodes and relationships, the file can be nothing else. */
    static boolean detects(GraphInput input) {
        if (!resembles(input)) {
            return false;
        }
        CsvText text = input.tables().get(0);
        return text.namesIds()
                || new HashSet<>(names(text)).size() < names(text).size();
    }

    static boolean resembles(GraphInput input) {
        return input.tables().stream().allMatch(ApocCsvReader::hasItsHeader);
    }

    private static boolean hasItsHeader(CsvText text) {
        return names(text).containsAll(ROLES.keySet());
    }

    private static List<String> names(CsvText text) {
        return text.headings().stream()
                .map(heading -> heading.replaceFirst("^(_\\w+):\\w+$", "$1"))
                .toList();
    }

    static void read(GraphInput input, Assembly assembly) {
        for (CsvText text : input.tables()) {
            if (!hasItsHeader(text)) {
                throw text.headerPlace().bad("APOC's header has the columns _id, _labels, _start, _end and _type");
            }
            ApocCsvReader reader = new ApocCsvReader(assembly, text);
            reader.half(Type.NODE).rows(reader::node);
            reader.half(Type.EDGE).rows(reader::edge);
        }
    }

    private CsvFile half(Type kind) {
        CsvFile file = new CsvFile(text, assembly, false, (heading, index) -> {
            Role role =
                    index < names.indexOf("_start") == (kind == Type.NODE) ? ROLES.get(names.get(index)) : Role.IGNORE;
            if (role != null) {
                return CsvColumn.of(heading, role, null, ValueType.STRING);
            }
            return CsvColumn.ofTable(
                    text.namesIds() ? heading.replaceFirst("(?i):(point|duration|list|\\w+\\[])$", "") : heading);
        });
        CsvFile.guessTypes(List.of(file), kind, null, true);
        return file;
    }

    private boolean isEdge(CsvFile.Row row) {
        return !row.fields().get(names.indexOf("_start")).isBlank();
    }

    private void node(CsvFile.Row row) {
        if (!isEdge(row)) {
            List<String> labels = Stream.of(
                            row.fields().get(names.indexOf("_labels")).split(":"))
                    .filter(label -> !label.isBlank())
                    .toList();
            assembly.node(row.at(), row.id(Role.ID, "_id"), attributes(row, labels));
        }
    }

    private void edge(CsvFile.Row row) {
        if (isEdge(row)) {
            List<Object> ends = List.of(row.id(Role.START_ID, "_start"), row.id(Role.END_ID, "_end"));
            if (ends.stream().anyMatch(end -> assembly.graph().node(end) == null)) {
                assembly.warnOnce(
                        row.at(), "some ends of relationships were not exported, so those nodes have only their ids");
                ends.forEach(assembly::implyNode);
            }
            assembly.edge(row.at(), null, ends.get(0), ends.get(1), attributes(row, List.of()));
        }
    }

    /** A list or a point is written as JSON. */
    private Attributes attributes(CsvFile.Row row, List<String> labels) {
        Map<String, List<Object>> properties = new HashMap<>(row.properties());
        properties.replaceAll((key, values) -> values.size() == 1
                        && values.get(0) instanceof String cell
                        && cell.matches("(?s)[\\[{].*")
                ? JsonText.parse(JsonText.JSON, cell)
                        .map(tree -> assembly.values()
                                .of(row.at(), key, tree instanceof List ? tree : new PropertyValues.Foreign(cell)))
                        .orElse(values)
                : values);
        return row.with(properties).attributes(labels);
    }
}
