package org.gcore.dsl.ide.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gcore.dsl.syntax.Builtin;

/** What an editor says of each function. */
public record Manual(Builtin function, List<String> parameters, String summary) {
    private static final String AGGREGATE =
            " An aggregate: it takes DISTINCT, skips nulls and takes each member of a set.";

    public static Optional<Manual> of(String name) {
        return Stream.of(Builtin.values())
                .filter(function -> function.spelling().equalsIgnoreCase(name))
                .findFirst()
                .map(Manual::of);
    }

    public static Manual of(Builtin function) {
        String[] entry = entry(function).split(": ", 2);
        return new Manual(
                function, List.of(entry[0].split(", ")), entry[1] + (function.isAggregate() ? AGGREGATE : ""));
    }

    public String signature() {
        return function.spelling() + "(" + String.join(", ", parameters) + ")";
    }

    private static String entry(Builtin function) {
        return switch (function) {
            case COUNT -> "value: The number of values; COUNT(*) is the number of rows.";
            case SUM -> "number: The sum, or 0 over nothing.";
            case AVG -> "number: The mean, or null over nothing.";
            case MIN -> "value: The least value, or null over nothing.";
            case MAX -> "value: The greatest value, or null over nothing.";
            case COLLECT -> "value [ORDER BY key]: The values as a list, ascending or in the order of the keys.";
            case GROUP_CONCAT ->
                "value [ORDER BY key]: The values, ascending or in the order of the keys, joined by commas.";
            case ID -> "object: The id of a node, an edge or a stored path.";
            case LABELS -> "object: The sorted list of its labels.";
            case KEYS -> "object: The sorted list of its property keys.";
            case SOURCE -> "edge: The node at which the edge starts.";
            case TARGET -> "edge: The node at which the edge ends.";
            case NODES -> "path: The list of its nodes, in order.";
            case EDGES -> "path: The list of its edges, in order.";
            case COST -> "path: The sum of its steps' costs; without a COST clause, its number of edges.";
            case LENGTH -> "value: The number of a path's edges, a string's characters or a list's members.";
            case SIZE -> "value: The number of values in a set or list; 0 for null, 1 for a single value.";
            case ABS -> "number: The number without its sign.";
            case FLOOR -> "number: The greatest integer that is not above it.";
            case CEIL -> "number: The least integer that is not below it.";
            case ROUND -> "number: The nearest integer; halves round up.";
            case SQRT -> "number: The square root.";
            case LOWER -> "string: The string in lower case.";
            case UPPER -> "string: The string in upper case.";
            case TRIM -> "string: The string without white space at its ends.";
            case SUBSTRING ->
                "string, from, [length]: A part of the string; from counts from 0. Without a length, the rest.";
            case CONTAINS -> "string, part: Whether the part stands anywhere in the string.";
            case STARTS_WITH -> "string, prefix: Whether the string starts with the prefix.";
            case ENDS_WITH -> "string, suffix: Whether the string ends with the suffix.";
            case YEAR -> "date: The year of a date or timestamp.";
            case MONTH -> "date: The month of a date or timestamp, from 1 to 12.";
            case DAY -> "date: The day of the month of a date or timestamp.";
            case DAY_OF_WEEK -> "date: The day of the week of a date or timestamp, from 1 for Monday to 7.";
            case HOUR -> "time: The hour of a time or timestamp, from 0 to 23.";
            case MINUTE -> "time: The minute of a time or timestamp.";
            case SECOND -> "time: The whole second of a time or timestamp.";
            case GREATEST -> "value, ...: The greatest argument that is not null.";
            case LEAST -> "value, ...: The least argument that is not null.";
            case LOG -> "number: The natural logarithm.";
            case EXP -> "number: The power of e.";
            case SPLIT -> "string, separator: The list of the parts between the separators, empty ones too.";
            case REPLACE -> "string, part, substitute: The string with the substitute wherever the part stood.";
            case MATCHES -> "string, regex: Whether the whole string fits the regular expression, in Java's syntax.";
            case BETWEEN -> "value, low, high: Whether value >= low AND value <= high.";
            case COALESCE -> "value, ...: The first argument that is not null.";
        };
    }
}
