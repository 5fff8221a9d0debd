package org.gcore.engine.input;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The header of a CSV file, in Gremlin CSV's or Neo4j's convention. */
final class CsvHeader {
    enum Role {
        ID,
        START_ID,
        END_ID,
        LABEL,
        PROPERTY,
        IGNORE
    }

    /**
     * @param key the property that the column gives, or null
     * @param space the id space of an id, start or end; empty for none
     */
    record Column(String text, Role role, String key, ValueType type, boolean isArray, String space) {}

    private static final Pattern FIELD = Pattern.compile("(?s)(.*?)(?::\\s*(\\w+)(\\[])?(?:\\((.*)\\))?(\\[])?)?");
    private static final Map<String, Role> ROLES = Map.of(
            "~id",
            Role.ID,
            "~from",
            Role.START_ID,
            "~to",
            Role.END_ID,
            "~label",
            Role.LABEL,
            "id",
            Role.ID,
            "start_id",
            Role.START_ID,
            "end_id",
            Role.END_ID,
            "label",
            Role.LABEL,
            "type",
            Role.LABEL,
            "ignore",
            Role.IGNORE);
    private static final Map<ValueType, List<String>> TYPE_NAMES = new EnumMap<>(Map.of(
            ValueType.STRING, List.of("string", "char"),
            ValueType.INTEGER, List.of("int", "integer", "long", "short", "byte"),
            ValueType.FLOAT, List.of("double", "float"),
            ValueType.BOOLEAN, List.of("bool", "boolean"),
            ValueType.TIME, List.of("time", "localtime"),
            ValueType.TIMESTAMP, List.of("datetime", "localdatetime", "timestamp"),
            ValueType.DATE_OR_TIMESTAMP, List.of("date")));

    private final List<Column> columns;

    /** Throws an IllegalArgumentException that says what is wrong with the fields. */
    static CsvHeader ofGraph(List<String> fields) {
        CsvHeader header = new CsvHeader(
                fields.stream().map(field -> column(field.strip())).toList());
        if (header.has(Role.START_ID) != header.has(Role.END_ID)) {
            throw new IllegalArgumentException(
                    "the header names one end of the edges, but not both (~from and ~to, or :START_ID and :END_ID)");
        }
        return header;
    }

    /** In a plain table, a heading is a key as it stands, unless it ends in a type or in :LABEL or :IGNORE. The others have no type yet. */
    static CsvHeader ofTable(List<String> fields) {
        return new CsvHeader(fields.stream()
                .map(String::strip)
                .map(text -> {
                    String type = text.toLowerCase(Locale.ROOT).replaceFirst("(?s).*:\\s*(\\w+)(\\[])?$|.*", "$1");
                    boolean typed = Set.of("label", "ignore").contains(type)
                            || "~label".equalsIgnoreCase(text)
                            || TYPE_NAMES.values().stream().anyMatch(names -> names.contains(type));
                    return typed
                            ? column(text)
                            : new Column(text, Role.PROPERTY, text.isEmpty() ? null : text, null, false, "");
                })
                .toList());
    }

    CsvHeader withTypes(IntFunction<ValueType> guess) {
        return new CsvHeader(IntStream.range(0, columns.size())
                .mapToObj(i -> {
                    Column column = columns.get(i);
                    return column.type == null
                            ? new Column(column.text, column.role, column.key, guess.apply(i), false, "")
                            : column;
                })
                .toList());
    }

    private CsvHeader(List<Column> columns) {
        this.columns = columns;
        Set<Object> seen = new HashSet<>();
        for (Column column : columns) {
            boolean single = column.role.compareTo(Role.END_ID) <= 0;
            if (single && !seen.add(column.role) || column.key != null && !seen.add(column.key)) {
                throw new IllegalArgumentException("the column '" + column.text + "' repeats another one");
            }
        }
    }

    private static Column column(String text) {
        Matcher field = FIELD.matcher(text);
        field.matches();
        String name = field.group(1).strip();
        String type = field.group(2) == null ? "string" : field.group(2).toLowerCase(Locale.ROOT);
        Role role = ROLES.getOrDefault(name.startsWith("~") ? name.toLowerCase(Locale.ROOT) : type, Role.PROPERTY);
        if (role != Role.PROPERTY) {
            // Neo4j keeps a named id column as a property too.
            String key = role == Role.ID && !name.isEmpty() && !name.startsWith("~") ? name : null;
            return new Column(text, role, key, ValueType.STRING, false, field.group(4) == null ? "" : field.group(4));
        } else if (name.startsWith("~")) {
            throw new IllegalArgumentException(
                    "unknown column '" + text + "': those with a tilde are ~id, ~label, ~from and ~to");
        }
        ValueType valueType = TYPE_NAMES.keySet().stream()
                .filter(each -> TYPE_NAMES.get(each).contains(type))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("unknown type in the column '" + text + "': the types are "
                                + TYPE_NAMES.values().stream()
                                        .map(names -> names.get(0))
                                        .collect(Collectors.joining(", "))));
        return new Column(
                text,
                role,
                name.isEmpty() ? null : name,
                valueType,
                field.group(3) != null || field.group(5) != null,
                "");
    }

    List<Column> columns() {
        return columns;
    }

    boolean has(Role role) {
        return columns.stream().anyMatch(column -> column.role == role);
    }

    boolean isEdges() {
        return has(Role.START_ID);
    }

    /** The id space of the column with that role; empty for none. */
    String space(Role role) {
        return columns.stream()
                .filter(column -> column.role == role)
                .map(Column::space)
                .findFirst()
                .orElse("");
    }
}
