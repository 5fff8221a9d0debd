package org.gcore.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DataType;
import org.gcore.engine.output.Flattened;
import org.gcore.runtime.internal.graph.Attributes;

/** Reads a source and a target on each line, as SNAP, KONECT, igraph and NetworkX write them. A header is optional. */
final class EdgeListReader {
    private static final JsonFactory PYTHON =
            JsonText.JSON.rebuild().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();
    private static final Pattern PYTHON_WORD =
            Pattern.compile("'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|\\b(True|False|None|nan|inf)\\b");
    private static final Map<String, String> JSON_WORDS =
            Map.of("True", "true", "False", "false", "None", "null", "nan", "NaN", "inf", "Infinity");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern DICTIONARY = Pattern.compile("(?<=[\\s,;|])\\{.*}\\s*$");
    private static final int LINES_TO_JUDGE = 500;

    private final Assembly assembly;
    private final List<String> labels;
    private CSVFormat format;
    private List<String> headings;
    private List<Integer> ends = List.of(0, 1);

    private EdgeListReader(Assembly assembly, String label) {
        this.assembly = assembly;
        labels = List.of(label);
    }

    static boolean detects(GraphInput input) {
        return input.endsIn("edgelist|edges|ncol|el")
                && !input.head().startsWith("~")
                && !input.head().matches("(?is)[^\\n]*:(START_)?ID.*");
    }

    /** A first line is no header if it starts with two integers, or if a name in it comes again below. */
    static boolean resembles(GraphInput input) {
        if (input.isFolder()) {
            return false;
        }
        List<String> lines = input.file()
                .head()
                .lines()
                .filter(line -> !isComment(line))
                .limit(LINES_TO_JUDGE)
                .toList();
        CSVFormat format = formatOf(lines.isEmpty() ? "" : lines.get(0));
        List<List<String>> rows =
                lines.stream().map(line -> fields(line, format)).toList();
        // The last line may be cut.
        if (rows.isEmpty() || rows.stream().limit(Math.max(1, rows.size() - 1)).anyMatch(row -> row.size() < 2)) {
            return false;
        }
        List<String> first = rows.get(0).subList(0, 2);
        return first.stream().allMatch(name -> name.matches("\\d+"))
                || " ".equals(format.getDelimiterString())
                        && !EdgeTableReader.ends(rows.get(0)).isEmpty()
                || rows.stream()
                        .map(row -> row.subList(0, Math.min(2, row.size())))
                        .anyMatch(row -> !row.equals(first) && !row.contains("") && !Collections.disjoint(row, first));
    }

    static void read(GraphInput input, Assembly assembly) {
        input.file().eachLine(new EdgeListReader(assembly, input.file().stem())::line);
    }

    private static boolean isComment(String line) {
        return line.isBlank() || "#%".indexOf(line.strip().charAt(0)) >= 0;
    }

    private static CSVFormat formatOf(String line) {
        String plain = DICTIONARY.matcher(line.strip()).replaceFirst("").replaceAll("\"[^\"]*\"|\\s#.*", "_");
        char delimiter = (char) "\t,;|"
                .chars()
                .filter(sign -> plain.indexOf(sign) >= 0)
                .findFirst()
                .orElse(' ');
        return CSVFormat.RFC4180.builder().setDelimiter(delimiter).setTrim(true).get();
    }

    /** None if its quotes are wrong. */
    private static List<String> fields(String line, CSVFormat format) {
        boolean blanks = format.getDelimiterString().isBlank();
        String text = DICTIONARY.matcher(line).replaceFirst("");
        text = blanks ? text.replaceFirst("\\s#\\s[^\"]*$", "").strip() : text;
        Stream<String> fields;
        if (!text.contains("\"")) {
            fields = Stream.of(text.split(
                    " ".equals(format.getDelimiterString()) ? "\\s+" : Pattern.quote(format.getDelimiterString())));
        } else {
            try (CSVParser parser = CSVParser.parse(text, format)) {
                fields = parser.getRecords().get(0).stream().filter(field -> !blanks || !field.isEmpty());
            } catch (IOException | UncheckedIOException e) {
                return List.of();
            }
        }
        return fields.map(String::strip).toList();
    }

    private void line(Place at, String line) {
        if (isComment(line)) {
            if (format != null && line.matches("#\\w.*") && fields(line, format).size() > 1) {
                assembly.warnOnce(at, "a line that starts with # is a comment; put a name that starts so in quotes");
            }
            return;
        }
        format = format == null ? formatOf(line) : format;
        List<String> fields = fields(line, format);
        if (headings == null) {
            headings = EdgeTableReader.ends(fields).isEmpty() ? List.of() : fields;
            if (!headings.isEmpty()) {
                ends = EdgeTableReader.ends(headings);
                return;
            }
        }
        if (ends.stream()
                .anyMatch(end -> end >= fields.size() || fields.get(end).isEmpty())) {
            throw at.bad("expected a source and a target, separated as on the first line, and with any quotes closed");
        }
        List<Object> nodes =
                ends.stream().map(end -> Flattened.idOf(fields.get(end))).toList();
        nodes.forEach(assembly::implyNode);
        assembly.edge(
                at,
                null,
                nodes.get(0),
                nodes.get(1),
                Attributes.of(labels, assembly.values().ofAll(at, values(at, line, fields))));
    }

    private Map<String, Object> values(Place at, String line, List<String> fields) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            boolean number = NUMBER.matcher(fields.get(i)).matches();
            if (!ends.contains(i) && !fields.get(i).isEmpty()) {
                String key = i < headings.size() ? headings.get(i) : i == 2 && number ? "weight" : "column" + (i + 1);
                boolean isText = assembly.declaredKeys()
                        .types()
                        .getOrDefault(new DeclaredKeys.Key(Type.EDGE, labels, key), Set.of())
                        .contains(DataType.STRING);
                values.put(key, number && !isText ? PropertyValues.number(fields.get(i)) : fields.get(i));
            }
        }
        Matcher dictionary = DICTIONARY.matcher(line);
        if (dictionary.find()) {
            String json = PYTHON_WORD
                    .matcher(dictionary.group())
                    .replaceAll(word -> word.group(1) == null ? "$0" : JSON_WORDS.get(word.group(1)));
            values.putAll(JsonText.parse(PYTHON, json)
                    .map(tree -> JsonText.fieldsOf(at, tree))
                    .orElseGet(() -> Map.of(
                            "data",
                            new PropertyValues.Foreign(dictionary.group().strip()))));
        }
        return values;
    }
}
