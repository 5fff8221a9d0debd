package org.gcore.engine.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.internal.graph.Attributes;

/** One CSV file of nodes or edges, as rows of typed values. */
final class CsvFile {
    /** {@code ids} holds the row's own id, start and end, as far as it has them. */
    record Row(long line, Map<CsvHeader.Role, Object> ids, Attributes attributes) {}

    private static final Pattern TOTAL = Pattern.compile("(?i)\\s*(grand )?(total|sum)s?:?\\s*");

    private final InputFile file;
    private final CsvText text;
    private final Map<String, List<String>> labelSets = new HashMap<>();
    private CsvHeader header;
    private long headerLine;

    CsvFile(InputFile file) {
        this.file = file;
        text = new CsvText(file);
        text.records((line, fields) -> {
            headerLine = line;
            header = text.namesIds() ? CsvHeader.ofGraph(fields) : CsvHeader.ofTable(fields);
            return false;
        });
        if (header == null) {
            throw bad(1, "the file has no header");
        }
    }

    CsvHeader header() {
        return header;
    }

    boolean isTable() {
        return !text.namesIds();
    }

    String text() {
        return file.text();
    }

    String stem() {
        return file.stem();
    }

    /** {@code fileLabel} is the label of all rows if no column gives one. */
    void rows(String fileLabel, Consumer<Row> consumer) {
        if (isTable()) {
            guessTypes();
        }
        List<String> fileLabels = header.has(CsvHeader.Role.LABEL) ? List.of() : List.of(fileLabel);
        long[] totalAt = {0};
        eachRecord((line, fields) -> {
            consumer.accept(row(line, fields, fileLabels));
            totalAt[0] = TOTAL.matcher(fields.get(0)).matches() ? line : 0;
        });
        if (totalAt[0] > 0) {
            file.warn(
                    totalAt[0],
                    "this last row looks like a sum, but is read like the others; remove it if it is no data");
        }
    }

    private void eachRecord(BiConsumer<Long, List<String>> consumer) {
        text.records((line, fields) -> {
            if (line != headerLine) {
                consumer.accept(line, fields);
            }
            return true;
        });
    }

    private void guessTypes() {
        List<ColumnGuess> guesses = header.columns().stream()
                .map(column -> new ColumnGuess(column.key(), text.mayHaveDecimalCommas()))
                .toList();
        eachRecord((line, fields) -> IntStream.range(0, fields.size())
                .filter(i -> header.columns().get(i).type() == null)
                .forEach(i -> guesses.get(i).see(line, fields.get(i))));
        header = header.withTypes(index -> guesses.get(index).type(file));
    }

    private Row row(long line, List<String> fields, List<String> fileLabels) {
        List<CsvHeader.Column> columns = header.columns();
        Map<CsvHeader.Role, Object> ids = new EnumMap<>(CsvHeader.Role.class);
        Map<String, List<Object>> properties = new HashMap<>();
        List<String> labels = fileLabels;
        for (int i = 0; i < columns.size(); i++) {
            CsvHeader.Column column = columns.get(i);
            String field = fields.get(i);
            if (column.role() == CsvHeader.Role.IGNORE
                    || (column.role() == CsvHeader.Role.PROPERTY && column.type() == ValueType.STRING
                            ? field.isEmpty()
                            : field.isBlank())) {
                continue;
            }
            switch (column.role()) {
                case LABEL -> {
                    List<String> more = labelSets.computeIfAbsent(
                            field,
                            all -> List.copyOf(split(all).map(String::strip).toList()));
                    labels = labels.isEmpty()
                            ? more
                            : Stream.concat(labels.stream(), more.stream()).toList();
                }
                case PROPERTY -> properties.put(column.key(), values(column, field, i));
                default -> {
                    ids.put(column.role(), Flattened.idOf(field.strip()));
                    if (column.key() != null) {
                        properties.put(column.key(), List.of(ids.get(column.role())));
                    }
                }
            }
        }
        return new Row(line, ids, Attributes.of(labels, properties));
    }

    private List<Object> values(CsvHeader.Column column, String field, int index) {
        if (column.key() == null) {
            throw new IllegalArgumentException("column " + (index + 1) + " has a value, but no name in the header");
        }
        try {
            Function<String, Object> parser = part -> column.type().parse(part, text.mayHaveDecimalCommas());
            return column.isArray() ? split(field).map(parser).toList() : List.of(parser.apply(field));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + ", in the column '" + column.text() + "'", e);
        }
    }

    private static Stream<String> split(String field) {
        return Arrays.stream(field.split("(?<!\\\\);"))
                .map(part -> part.replace("\\;", ";"))
                .filter(part -> !part.isBlank());
    }

    BadFile bad(long line, String reason) {
        return file.bad(line, reason);
    }

    BadFile badHeader(String reason) {
        return bad(headerLine, reason);
    }
}
