package org.gcore.engine.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The records of a CSV file from its header on, whatever its delimiter and whatever title stands above it. */
final class CsvText {
    private static final String DELIMITERS = ",|;\t";
    private static final int MOST_TITLE_LINES = 30;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?");
    private static final Pattern ID_COLUMN = Pattern.compile(
            "(?i)(^|[,|;\t])[\\s\"]*(~(id|from|to)|[^,|;\t]*:\\s*(start_|end_)?id(\\([^)]*\\))?)[\\s\"]*($|[,|;\t])");

    private final InputFile file;
    private final List<String> top;
    private final int headerIndex;
    private final CSVFormat format;

    CsvText(InputFile file) {
        this.file = file;
        top = file.text().lines().limit(MOST_TITLE_LINES).toList();
        Matcher hint = EXCEL_HINT.matcher(top.isEmpty() ? "" : top.get(0));
        String delimiters = hint.matches() ? hint.group(1) : DELIMITERS;
        List<Integer> filled = IntStream.range(hint.matches() ? 1 : 0, top.size())
                .filter(i -> !top.get(i).matches("[\\s,|;\"]*"))
                .boxed()
                .toList();
        if (filled.isEmpty()) {
            throw file.bad(1, "the file is empty; it needs a header");
        }
        Optional<Integer> idHeader = filled.stream()
                .filter(i -> ID_COLUMN.matcher(top.get(i)).find())
                .findFirst();
        char delimiter = delimiter(
                idHeader.map(List::of).orElse(filled).stream()
                        .map(top::get)
                        .map(CsvText::unquoted)
                        .toList(),
                delimiters);
        headerIndex = idHeader.orElseGet(() -> tableHeader(filled, delimiter));
        // A header that has blanks after its delimiters shows that they are layout.
        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(unquoted(top.get(headerIndex)).contains(delimiter + " "))
                .get();
        if (!namesIds() && headerIndex != filled.get(0)) {
            file.warn(filled.get(0) + 1, "this is read as a title, and line " + (headerIndex + 1) + " as the header");
        }
    }

    /** Whether the header is that of nodes or edges, and not of a plain table. */
    boolean namesIds() {
        return ID_COLUMN.matcher(top.get(headerIndex)).find();
    }

    /** Where it is not the delimiter, a comma may stand for the decimal point. */
    boolean mayHaveDecimalCommas() {
        return !",".equals(format.getDelimiterString());
    }

    /** A title fills one cell where the lines below fill more, or has fewer delimiters than they and an empty line below it. */
    private int tableHeader(List<Integer> filled, char delimiter) {
        ToLongFunction<Integer> cells =
                i -> Stream.of(unquoted(top.get(i)).split(Pattern.quote(String.valueOf(delimiter))))
                        .filter(cell -> !cell.isBlank())
                        .count();
        long usual = filled.stream()
                .mapToLong(cells)
                .sorted()
                .skip(filled.size() / 2)
                .findFirst()
                .orElseThrow();
        for (int i : filled) {
            boolean apart = !filled.contains(i + 1) && i < filled.get(filled.size() - 1);
            if (!(cells.applyAsLong(i) < usual && (cells.applyAsLong(i) == 1 || apart))) {
                return i;
            }
        }
        return filled.get(0);
    }

    /** The one that most lines have equally often, and of those the most frequent. */
    private static char delimiter(List<String> lines, String candidates) {
        Comparator<Map.Entry<Long, Long>> better =
                Map.Entry.<Long, Long>comparingByValue().thenComparing(Map.Entry::getKey);
        Function<Integer, Map.Entry<Long, Long>> commonestCount = sign -> lines.stream()
                .map(line -> line.chars().filter(sign::equals).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                .entrySet()
                .stream()
                .max(better)
                .orElse(Map.entry(0L, 0L));
        return (char) candidates
                .chars()
                .boxed()
                .max(Comparator.comparing(commonestCount, better))
                .orElseThrow()
                .intValue();
    }

    private static String unquoted(String line) {
        return line.replaceAll("\"[^\"]*\"", "_");
    }

    /**
     * Hands over the header and each record that is not blank, with its first line, until the consumer gives false. Each has
     * as many fields as the header. An IllegalArgumentException of the consumer is a fault of that line.
     */
    void records(BiPredicate<Long, List<String>> consumer) {
        long line = headerIndex + 1;
        List<String> header = null;
        try (BufferedReader text = new BufferedReader(new StringReader(file.text()))) {
            for (int i = 0; i < headerIndex; i++) {
                text.readLine();
            }
            CSVParser parser = CSVParser.parse(text, format);
            for (CSVRecord record : parser) {
                List<String> fields = Arrays.asList(record.values());
                // A header that comes again is from a page break, or from files that were joined.
                boolean skipped = fields.stream().allMatch(String::isBlank)
                        || fields.equals(header) && (namesIds() || header.size() > 1);
                header = header == null ? fields : header;
                if (!skipped && !consumer.test(line, fitted(fields, header.size()))) {
                    return;
                }
                line = headerIndex + parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw file.bad(
                    line, "a quoted field has no closing quote, or goes on after it; write a quote inside one as \"\"");
        } catch (IllegalArgumentException e) {
            throw file.bad(line, e.getMessage());
        }
    }

    private static List<String> fitted(List<String> fields, int width) {
        if (fields.size() < width
                || fields.size() > width && !fields.stream().skip(width).allMatch(String::isBlank)) {
            throw new IllegalArgumentException(
                    "this row has " + fields.size() + " fields, but the header has " + width);
        }
        return fields.subList(0, width);
    }
}
