package org.gcore.engine.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.gcore.runtime.internal.graph.Contents;

/** Writes each result as a table in RFC 4180's form, with an empty line between two. Null is an empty cell. */
public final class CsvResults implements ResultWriter {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    /** What a spreadsheet would evaluate. */
    private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*[=+@-]");

    private final Writer out;
    private boolean first = true;

    public CsvResults(Writer out) {
        this.out = out;
    }

    @Override
    public void table(List<String> columns, Iterator<List<Object>> rows) {
        HeldBack table = new HeldBack(out);
        try {
            table.write(first ? "" : "\r\n");
            first = false;
            write(columns, table);
            while (rows.hasNext()) {
                write(rows.next(), table);
            }
            table.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void graph(Contents graph) {
        ObjectTable objects = ObjectTable.of(graph);
        table(objects.columns(), objects.rows());
    }

    private static void write(List<?> row, Writer table) throws IOException {
        FORMAT.printRecord(table, row.stream().map(CsvResults::cell).toArray());
    }

    private static String cell(Object value) {
        if (value instanceof String text && FORMULA.matcher(text).lookingAt()) {
            return "'" + text;
        }
        return value == null ? "" : Notation.cell(value);
    }
}
