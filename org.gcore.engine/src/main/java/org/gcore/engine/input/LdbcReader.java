package org.gcore.engine.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gcore.dsl.syntax.Type;
import org.gcore.engine.input.CsvColumn.Role;
import org.gcore.runtime.internal.graph.Attributes;

/**
 * Reads the CSV of LDBC's generators, for Hadoop and for Spark. A table Person holds nodes, Person_knows_Person holds edges, and
 * Person_email_EmailAddress the values of a key.
 */
final class LdbcReader {
    /** Person.id, Person1.id, Person.id.1, Person1Id. */
    private static final Pattern END = Pattern.compile("\\w+\\.id(\\.\\d)?|\\w+Id");

    private static final Pattern RELATION = Pattern.compile("([^_]+)_(.+)_([^_]+)");

    /** The kinds of node that share a table. */
    private static final Map<String, String> TABLES = Map.of(
            "city",
            "place",
            "country",
            "place",
            "continent",
            "place",
            "company",
            "organisation",
            "university",
            "organisation");

    /** An edge that the layouts with merged foreign keys write as a column of a node. */
    private record ForeignKey(String headings, String label, String table, boolean incoming) {}

    private static final List<ForeignKey> FOREIGN_KEYS = List.of(
            new ForeignKey("creator|CreatorPersonId", "hasCreator", "person", false),
            new ForeignKey("place|Location(City|Country|Place)Id", "isLocatedIn", "place", false),
            new ForeignKey("replyOfPost|ParentPostId", "replyOf", "post", false),
            new ForeignKey("replyOfComment|ParentCommentId", "replyOf", "comment", false),
            new ForeignKey("Forum\\.id|ContainerForumId", "containerOf", "forum", true),
            new ForeignKey("moderator|ModeratorPersonId", "hasModerator", "person", false),
            new ForeignKey("isPartOf|PartOfPlaceId", "isPartOf", "place", false),
            new ForeignKey("hasType|TypeTagClassId", "hasType", "tagclass", false),
            new ForeignKey("isSubclassOf|SubclassOfTagClassId", "isSubclassOf", "tagclass", false));

    private final Assembly assembly;

    /** The tables of nodes as they are spelt, by their names in lower case. */
    private final Map<String, String> nodeTables = new HashMap<>();

    private LdbcReader(Assembly assembly) {
        this.assembly = assembly;
    }

    /** Plain tables have no heading twice, and are not all in subfolders. */
    static boolean detects(GraphInput input) {
        return input.mainTables().stream().noneMatch(CsvText::namesIds)
                && input.tables().stream()
                        .anyMatch(table -> isEdges(table)
                                && (input.ownTables().isEmpty()
                                        || ends(table).stream()
                                                        .map(table.headings()::get)
                                                        .distinct()
                                                        .count()
                                                == 1));
    }

    static boolean resembles(GraphInput input) {
        return input.tables().stream().anyMatch(LdbcReader::isEdges);
    }

    private static boolean isEdges(CsvText table) {
        return RELATION.matcher(table.name()).matches()
                && !table.namesIds()
                && ends(table).size() == 2
                && !table.headings().contains("id");
    }

    private static List<Integer> ends(CsvText table) {
        List<String> headings = table.headings();
        return IntStream.range(0, headings.size())
                .filter(i -> END.matcher(headings.get(i)).matches())
                .limit(2)
                .boxed()
                .toList();
    }

    static void read(GraphInput input, Assembly assembly) {
        LdbcReader reader = new LdbcReader(assembly);
        Map<String, List<CsvText>> nodes = new LinkedHashMap<>();
        Map<String, List<CsvText>> relations = new LinkedHashMap<>();
        for (CsvText table : input.tables().stream().map(CsvText::asGenerated).toList()) {
            if (input.isInSubfolder(table)
                            && table.file()
                                    .path()
                                    .toString()
                                    .matches("(?s).*[/\\\\](inserts|deletes)[/\\\\](dynamic|static)[/\\\\].*")
                    || table.name().startsWith("updateStream")) {
                assembly.warnOnce(table.file().at(1), "the updates are left out, so the graph is the first snapshot");
            } else if (RELATION.matcher(table.name()).matches()
                    && !ends(table).isEmpty()
                    && !table.headings().contains("id")) {
                relations
                        .computeIfAbsent(table.name(), absent -> new ArrayList<>())
                        .add(table);
            } else if (table.headings().contains("id")) {
                nodes.computeIfAbsent(table.name(), absent -> new ArrayList<>()).add(table);
                reader.nodeTables.put(table.name().toLowerCase(Locale.ROOT), table.name());
            } else {
                table.headerPlace()
                        .warn(
                                "this file is left out: nodes have a column id, and edges a name such as Person_knows_Person");
            }
        }
        if (nodes.isEmpty() && relations.isEmpty()) {
            throw input.tables().get(0).headerPlace().bad("no table here has the headings of LDBC's generator");
        }
        nodes.forEach(reader::nodes);
        relations.forEach(reader::relation);
    }

    private void nodes(String name, List<CsvText> parts) {
        List<CsvFile> files = parts.stream()
                .map(part -> new CsvFile(part, assembly, false, (heading, index) -> nodeColumn(name, heading)))
                .toList();
        CsvFile.guessTypes(files, Type.NODE, name, true);
        for (CsvFile file : files) {
            MissingIds ids = file.missingIds("e");
            Map<Integer, ForeignKey> keys = foreignKeys(file.text().headings());
            file.rows(row -> {
                Object id = name + ":" + row.id(Role.ID, "id");
                assembly.node(row.at(), id, row.attributes(List.of(name)));
                keys.forEach((column, key) -> {
                    if (!row.fields().get(column).isBlank()) {
                        Object other = table(key.table) + ":"
                                + row.fields().get(column).strip();
                        assembly.edge(
                                row.at(),
                                ids.next(),
                                key.incoming ? other : id,
                                key.incoming ? id : other,
                                Attributes.of(List.of(key.label), Map.of()));
                    }
                });
            });
        }
    }

    /** A person's languages and addresses are lists, while a post has one language. */
    private static CsvColumn nodeColumn(String table, String heading) {
        if ("id".equals(heading)) {
            return CsvColumn.of(heading, Role.ID, heading, ValueType.STRING);
        }
        boolean isList = "person".equalsIgnoreCase(table) && heading.matches("languages?|emails?|speaks");
        return CsvColumn.ofTable(isList ? heading + ":string[]" : heading);
    }

    private Map<Integer, ForeignKey> foreignKeys(List<String> headings) {
        Map<Integer, ForeignKey> keys = new TreeMap<>();
        for (ForeignKey key : FOREIGN_KEYS) {
            IntStream.range(0, headings.size())
                    .filter(i -> headings.get(i).matches(key.headings) && nodeTables.containsKey(key.table))
                    .forEach(i -> keys.put(i, key));
        }
        return keys;
    }

    private void relation(String name, List<CsvText> parts) {
        MatchResult names = RELATION.matcher(name).results().findFirst().orElseThrow();
        boolean edges = isEdges(parts.get(0));
        List<CsvFile> files = parts.stream()
                .map(part -> new CsvFile(
                        part,
                        assembly,
                        false,
                        (heading, index) -> ends(part).contains(index)
                                ? CsvColumn.of(
                                        heading,
                                        ends(part).indexOf(index) == 0 ? Role.START_ID : Role.END_ID,
                                        null,
                                        ValueType.STRING)
                                : CsvColumn.ofTable(heading)))
                .toList();
        CsvFile.guessTypes(files, edges ? Type.EDGE : Type.NODE, edges ? names.group(2) : table(names.group(1)), true);
        for (CsvFile file : files) {
            MissingIds ids = file.missingIds("e");
            file.rows(row -> {
                Object start = node(row, names.group(1), Role.START_ID, "start");
                if (edges) {
                    Object end = node(row, names.group(3), Role.END_ID, "end");
                    assembly.edge(row.at(), ids.next(), start, end, row.attributes(List.of(names.group(2))));
                } else {
                    // Spark dates each value, which is not the date of its node.
                    Map<String, List<Object>> values = new HashMap<>(row.properties());
                    if (values.keySet().removeAll(Set.of("creationDate", "deletionDate"))) {
                        assembly.noteLeftOut(row.at(), "the dates of the values in " + name);
                    }
                    assembly.mergeNode(row.at(), start, row.with(values).attributes(List.of()));
                }
            });
        }
    }

    private String table(String kind) {
        String name = kind.toLowerCase(Locale.ROOT);
        return nodeTables.getOrDefault(name, nodeTables.getOrDefault(TABLES.get(name), kind));
    }

    /** Where the table of its kind is missing, the node has only its id and label. */
    private Object node(CsvFile.Row row, String kind, Role role, String what) {
        String table = table(kind);
        Object id = table + ":" + row.id(role, what);
        if (assembly.graph().node(id) == null) {
            if (nodeTables.containsValue(table)) {
                throw row.at().bad("the " + what + " of this row is " + id + ", but there is no node with that id");
            }
            assembly.warnOnce(row.at(), "there is no table " + table + ", so those nodes have only their ids");
            assembly.node(row.at(), id, Attributes.of(List.of(table), Map.of("id", List.of(row.id(role, what)))));
        }
        return id;
    }
}
