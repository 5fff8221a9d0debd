package org.gcore.engine.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.gcore.dsl.syntax.Type;
import org.gcore.engine.input.CsvColumn.Role;

/** Reads tables of edges with a header, such as Source,Target, and the tables of nodes that Gephi writes beside them. */
final class EdgeTableReader {
    /** The headings of the two ends, in lower case and with letters and digits only. */
    private static final List<List<String>> ENDS = List.of(
            List.of("source", "target"),
            List.of("from", "to"),
            List.of("src", "dst"),
            List.of("src", "dest"),
            List.of("source", "destination"),
            List.of("node1", "node2"));

    private final Assembly assembly;

    private EdgeTableReader(Assembly assembly) {
        this.assembly = assembly;
    }

    /** From and To may also head a span of time, and an edge list may name them in a comment. */
    static boolean resembles(GraphInput input) {
        return input.mainTables().stream().anyMatch(table -> {
            List<Integer> ends = ends(table.headings());
            return !ends.isEmpty()
                    && !table.headings().get(0).matches("(?s)#.+")
                    && table.firstRow().stream()
                            .skip(ends.get(0))
                            .limit(1)
                            .noneMatch(cell -> cell.matches("\\d+[-/.]\\d+[-/.]\\d+.*|\\d+:\\d\\d.*"));
        });
    }

    /** The columns of the source and the target; none if the headings do not name them. */
    static List<Integer> ends(List<String> headings) {
        List<String> plain = headings.stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d]", "")
                        .replaceFirst("(?<=.)(node|nodeid|id)$", ""))
                .toList();
        return ENDS.stream().filter(plain::containsAll).findFirst().orElse(List.of()).stream()
                .map(plain::indexOf)
                .toList();
    }

    static void read(GraphInput input, Assembly assembly) {
        EdgeTableReader reader = new EdgeTableReader(assembly);
        List<CsvText> tables = input.tables();
        Map<Boolean, List<CsvText>> byKind = tables.stream()
                .collect(Collectors.partitioningBy(
                        table -> tables.size() == 1 || !ends(table.headings()).isEmpty()));
        if (byKind.get(true).isEmpty()) {
            throw tables.get(0).headerPlace().bad("no table of this folder has the columns Source and Target");
        }
        byKind.get(false).forEach(reader::nodes);
        boolean hasNodes = !assembly.graph().nodes().isEmpty();
        byKind.get(true).forEach(table -> reader.edges(table, hasNodes));
    }

    private static int indexOf(CsvText table, String heading) {
        return table.headings().stream()
                .map(each -> each.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(heading);
    }

    /** The id is in the column Id, or else in the first. */
    private void nodes(CsvText table) {
        int id = Math.max(0, indexOf(table, "id"));
        CsvFile file = new CsvFile(
                table,
                assembly,
                true,
                (heading, index) -> index == id
                        ? CsvColumn.of(heading, Role.ID, heading.isEmpty() ? null : heading, ValueType.STRING)
                        : column(heading, index));
        CsvFile.guessTypes(List.of(file), Type.NODE, table.name(), true);
        List<String> labels = file.labelsUnlessGiven(table.name());
        file.rows(row -> assembly.node(row.at(), row.id(Role.ID, "id"), row.attributes(labels)));
    }

    /** pandas and R start a table with the numbers of its rows, under no heading. */
    private static CsvColumn column(String heading, int index) {
        return CsvColumn.ofTable(index == 0 && heading.isEmpty() ? "column1" : heading);
    }

    private void edges(CsvText table, boolean hasNodes) {
        if (table.headings().size() < 2) {
            throw table.headerPlace()
                    .bad("a table of edges has at least two columns; for blanks between them, "
                            + GraphFormat.EDGE_LIST.howToChoose());
        }
        List<Integer> ends = ends(table.headings()).isEmpty() ? List.of(0, 1) : ends(table.headings());
        if (ends(table.headings()).isEmpty()) {
            table.headerPlace()
                    .warn("the edges go from '" + table.headings().get(0) + "' to '"
                            + table.headings().get(1) + "'; if this line is an edge and no header, "
                            + GraphFormat.EDGE_LIST.howToChoose());
        }
        CsvFile file = new CsvFile(
                table,
                assembly,
                true,
                (heading, index) -> ends.contains(index)
                        ? CsvColumn.of(
                                heading, ends.indexOf(index) == 0 ? Role.START_ID : Role.END_ID, null, ValueType.STRING)
                        : column(heading, index));
        CsvFile.guessTypes(List.of(file), Type.EDGE, table.name(), true);
        List<String> labels = file.labelsUnlessGiven(table.name());
        MissingIds ids = file.missingIds("e");
        int direction = indexOf(table, "type");
        file.rows(row -> {
            if (direction >= 0 && "undirected".equalsIgnoreCase(row.fields().get(direction))) {
                assembly.noteUndirected(row.at());
            }
            List<Object> nodes = List.of(row.id(Role.START_ID, "source"), row.id(Role.END_ID, "target"));
            if (hasNodes && nodes.stream().anyMatch(node -> assembly.graph().node(node) == null)) {
                assembly.warnOnce(
                        row.at(), "some ends of edges are in no table of nodes, so those nodes have only their ids");
            }
            nodes.forEach(assembly::implyNode);
            assembly.edge(row.at(), ids.next(), nodes.get(0), nodes.get(1), row.attributes(labels));
        });
    }
}
