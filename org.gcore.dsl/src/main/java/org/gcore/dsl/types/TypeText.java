package org.gcore.dsl.types;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Type;

/** Writes graph types as G-CORE, an entry on each line. */
public final class TypeText {
    private TypeText() {}

    /** The statement, without its semicolon. {@code graph} is null for the default graph. */
    public static String statement(String graph, List<TypeEntry> entries) {
        return "GRAPH TYPE " + (graph == null ? "" : "OF " + TokenText.asName(graph) + " ")
                + entries.stream().map(entry -> "\n  " + entry(entry)).collect(Collectors.joining(",", "(", ")"));
    }

    private static String entry(TypeEntry entry) {
        String keys = new TreeMap<>(entry.keys())
                .entrySet().stream()
                        .map(key -> key(key.getKey(), key.getValue()))
                        .collect(Collectors.joining(", "));
        return pattern(entry, keys.isEmpty() ? "" : (entry.labels().isEmpty() ? "{" : " {") + keys + "}")
                + entry.facts().stream()
                        .sorted()
                        .map(fact -> " " + fact.spelling())
                        .collect(Collectors.joining())
                + count("COUNT", entry.count());
    }

    /** The labels and the ends, as in {@code (:City)-[:train]->(:City)}. */
    public static String pattern(TypeEntry entry) {
        return pattern(entry, "");
    }

    private static String pattern(TypeEntry entry, String keys) {
        String inside = labels(entry.labels().stream().map(List::of).toList()) + keys;
        if (entry.kind() == Type.NODE) {
            return "(" + inside + ")";
        }
        return "(" + labels(entry.source()) + ")"
                + (entry.kind() == Type.EDGE ? "-[" + inside + "]->" : "-/@" + inside + "/->") + "("
                + labels(entry.target()) + ")";
    }

    /** As in {@code :A:B|C}. */
    public static String labels(List<List<String>> choices) {
        return choices.stream()
                .map(choice -> choice.stream().map(TokenText::asWord).collect(Collectors.joining("|", ":", "")))
                .collect(Collectors.joining());
    }

    public static String key(String name, KeyType key) {
        return TokenText.asWord(name)
                + (key.required() ? " " : " OPTIONAL ")
                + (key.several() ? "SET OF " : "")
                + types(key.types())
                + (key.range().equals(Interval.ALL) || key.types().isEmpty() ? "" : " " + range(key.range()))
                + (key.unique() ? " UNIQUE" : "")
                + count("COUNT", key.count())
                + count("DISTINCT", key.distinct());
    }

    public static String range(Interval range) {
        return "[" + (long) range.low() + ".." + (long) range.high() + "]";
    }

    public static String types(Set<DataType> types) {
        return types.stream().sorted().map(DataType::name).collect(Collectors.joining("|"));
    }

    private static String count(String keyword, long count) {
        return count == TypeEntry.UNCOUNTED ? "" : " " + keyword + " " + count;
    }
}
