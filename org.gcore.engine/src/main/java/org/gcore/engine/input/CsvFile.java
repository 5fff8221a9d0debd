package org.gcore.engine.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.runtime.internal.graph.Attributes;

/** One CSV file of nodes or edges, as rows of typed values. */
final class CsvFile {
    private static final String DELIMITERS = ",|;\t";

    /** {@code ids} holds the row's own id, start and end, as far as it has them. */
    record Row(long line, Map<CsvHeader.Role, Object> ids, Attributes attributes) {}

    private final Path path;
    private final String text;
    private final CSVFormat format;
    private final CsvHeader header;
    private final Map<String, List<String>> labelSets = new HashMap<>();

    CsvFile(Path path) {
        this.path = path;
        try {
            text = TextFiles.read(path);
        } catch (IOException e) {
            throw BadFile.of(path, e);
        }
        String first = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElseThrow(() -> bad(1, "the file is empty; it needs a header"));
        String unquoted = first.replaceAll("\"[^\"]*\"", "");
        char delimiter = (char) DELIMITERS
                .chars()
                .boxed()
                .max(Comparator.comparingLong(
                        each -> unquoted.chars().filter(each::equals).count()))
                .orElseThrow()
                .intValue();
        // A header that has blanks after its delimiters shows that they are layout.
        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(unquoted.contains(delimiter + " "))
                .get();
        List<CsvHeader> found = new ArrayList<>();
        records((line, fields) -> !found.add(new CsvHeader(fields)));
        header = found.stream().findFirst().orElseThrow(() -> bad(1, "the file has no header"));
    }

    CsvHeader header() {
        return header;
    }

    String text() {
        return text;
    }

    /** The file's name without its ending. */
    String stem() {
        return path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /** {@code fileLabel} is the label of all rows if no column gives one. */
    void rows(String fileLabel, Consumer<Row> consumer) {
        List<String> fileLabels = header.has(CsvHeader.Role.LABEL) ? List.of() : List.of(fileLabel);
        boolean[] pastHeader = {false};
        records((line, fields) -> {
            if (pastHeader[0]) {
                consumer.accept(row(line, fields, fileLabels));
            }
            pastHeader[0] = true;
            return true;
        });
    }

    /** Hands over each record that is not blank, with its first line, until the consumer gives false. */
    private void records(BiPredicate<Long, List<String>> consumer) {
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> fields = Arrays.asList(record.values());
                if (!fields.stream().allMatch(String::isBlank) && !consumer.test(line, fields)) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw bad(
                    line, "a quoted field has no closing quote, or goes on after it; write a quote inside one as \"\"");
        } catch (IllegalArgumentException e) {
            throw bad(line, e.getMessage());
        }
    }

    private Row row(long line, List<String> fields, List<String> fileLabels) {
        List<CsvHeader.Column> columns = header.columns();
        if (fields.size() != columns.size()) {
            throw bad(line, "this row has " + fields.size() + " fields, but the header has " + columns.size());
        }
        Map<CsvHeader.Role, Object> ids = new EnumMap<>(CsvHeader.Role.class);
        Map<String, List<Object>> properties = new HashMap<>();
        List<String> labels = fileLabels;
        for (int i = 0; i < columns.size(); i++) {
            CsvHeader.Column column = columns.get(i);
            String field = fields.get(i);
            if (column.role() == CsvHeader.Role.IGNORE
                    || (column.role() == CsvHeader.Role.PROPERTY ? field.isEmpty() : field.isBlank())) {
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
                    ids.put(column.role(), id(field.strip()));
                    if (column.key() != null) {
                        properties.put(column.key(), List.of(ids.get(column.role())));
                    }
                }
            }
        }
        return new Row(line, ids, Attributes.of(labels, properties));
    }

    private static List<Object> values(CsvHeader.Column column, String field, int index) {
        if (column.key() == null) {
            throw new IllegalArgumentException("column " + (index + 1) + " has a value, but no name in the header");
        }
        try {
            return column.isArray()
                    ? split(field).map(column.type()::parse).toList()
                    : List.of(column.type().parse(field));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + ", in the column '" + column.text() + "'", e);
        }
    }

    private static Stream<String> split(String field) {
        return Arrays.stream(field.split("(?<!\\\\);"))
                .map(part -> part.replace("\\;", ";"))
                .filter(part -> !part.isBlank());
    }

    /** An integer if it is written as one and comes out as it went in, so 007 stays a string. */
    private static Object id(String field) {
        if (!Character.isDigit(field.charAt(field.length() - 1))) {
            return field;
        }
        try {
            Long number = Long.valueOf(field);
            return number.toString().equals(field) ? number : field;
        } catch (NumberFormatException e) {
            return field;
        }
    }

    BadFile bad(long line, String reason) {
        return new BadFile(path, line, 1, reason);
    }
}
