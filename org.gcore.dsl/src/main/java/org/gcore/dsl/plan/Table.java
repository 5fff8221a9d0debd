package org.gcore.dsl.plan;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a SELECT asks for, in the order of evaluation.
 *
 * @param early the named values that are computed for each match
 * @param group null if the rows are not grouped
 * @param late the named values that are computed for each group
 * @param offset null if absent, like {@code limit} and {@code quote}
 */
public record Table(
        Matching match,
        List<Operator.Bind> early,
        Operator.Group group,
        List<Operator.Bind> late,
        List<Expr> having,
        List<SortKey> order,
        boolean distinct,
        Count offset,
        Count limit,
        List<Column> columns,
        String quote) {

    /** With one more column. */
    public Table with(Column column) {
        return new Table(
                match,
                early,
                group,
                late,
                having,
                order,
                distinct,
                offset,
                limit,
                Stream.concat(columns.stream(), Stream.of(column)).toList(),
                quote);
    }

    /** {@code listsValues}: it is written {@code x.key} and may be a set, so the script gives the list of the property's values. */
    public record Column(String name, Expr value, boolean listsValues) {}

    public record SortKey(Expr value, boolean descending) {}

    public record Count(Expr value, String place) {}
}
