package org.gcore.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;

/** The edits that turn a habit from Cypher or SQL into G-CORE. Each gives none where the mend is not obvious. */
final class Rewrites {
    private static final Map<String, String> TEXT_TESTS =
            Map.of("STARTS", "startsWith", "ENDS", "endsWith", "CONTAINS", "contains");
    private static final Set<String> AROUND_OPERAND = Set.of("", ",", ";", ":=", "|", "=");

    private final Fault fault;

    Rewrites(Fault fault) {
        this.fault = fault;
    }

    List<Fix> singleQuotes() {
        Matcher string = Pattern.compile(
                        "\"((?:\\\\.|[^\"\\\\\\n])*+)\"|\u2018([^\u2019\\n]*)\u2019|\u201C([^\u201D\\n]*)\u201D")
                .matcher(fault.source().text())
                .region(fault.token(0).offset(), fault.source().text().length());
        if (!string.lookingAt()) {
            return List.of();
        }
        String inner = string.group().substring(1, string.group().length() - 1);
        String escaped = Pattern.compile("\\\\.|'")
                .matcher(inner)
                .replaceAll(found -> Matcher.quoteReplacement(
                        "'".equals(found.group()) ? "\\'" : "\\\"".equals(found.group()) ? "\"" : found.group()));
        return List.of(
                new Fix("Use single quotes", Replacement.between(string.start(), string.end(), "'" + escaped + "'")));
    }

    /** The sign between a key and its value. */
    List<Fix> sign(String sign) {
        return List.of(new Fix("Change to " + sign, spaced(0, 0, sign)));
    }

    List<Fix> connective() {
        String word = "&".equals(fault.at(0)) ? "AND" : "OR";
        int first = fault.at(-1).equals(fault.at(0)) ? -1 : 0;
        int last = first == 0 && fault.at(1).equals(fault.at(0)) ? 1 : 0;
        return List.of(new Fix("Change to " + word, spaced(first, last, word)));
    }

    private Replacement spaced(int first, int last, String text) {
        Region region = fault.region(first, last);
        String before = fault.token(first - 1).end() == region.offset() ? " " : "";
        return Replacement.of(region, before + text + (fault.token(last + 1).offset() == region.end() ? " " : ""));
    }

    /** The regex for {@code [:a*1..3]}, whose star is the faulty token. */
    String regex() {
        int open = labelsStart();
        String labels = ":".equals(fault.at(open))
                ? IntStream.range(open, 0).mapToObj(i -> fault.token(i).text()).collect(Collectors.joining())
                : "_";
        String bounds = IntStream.range(1, afterBounds()).mapToObj(fault::at).collect(Collectors.joining());
        // In Cypher the lower bound defaults to 1, and a lone number is exact.
        String range = bounds.replaceFirst("^(\\d+)$", "$1..$1").replaceFirst("^\\.\\.", "1..");
        return labels + (range.isEmpty() ? "+" : "*{" + range + "}");
    }

    /** A variable there would be a list of edges in Cypher, which no rewrite keeps. */
    List<Fix> path() {
        int open = labelsStart() - (":".equals(fault.at(labelsStart())) ? 1 : 0);
        boolean plain = "[".equals(fault.at(open)) && (open == -1 || ":".equals(fault.at(open + 1)));
        return plain && "]".equals(fault.at(afterBounds()))
                ? List.of(fault.change(open, afterBounds(), "/<" + regex() + ">/"))
                : List.of();
    }

    private int labelsStart() {
        int open = 0;
        while (!Set.of("", "[", ":").contains(fault.at(open))) {
            open--;
        }
        return open;
    }

    private int afterBounds() {
        int end = 1;
        while (fault.at(end).matches("\\d+|\\.\\.")) {
            end++;
        }
        return end;
    }

    List<Fix> secondMatch() {
        if (fault.expects("ON")) {
            return List.of(new Fix(
                    "Join the patterns with a comma",
                    Replacement.insertion(fault.token(-1).end(), ","),
                    Replacement.between(fault.token(0).offset(), fault.token(1).offset(), "")));
        }
        return fault.expects(";") && !fault.expects("SELECT") ? List.of(fault.insert(";")) : List.of();
    }

    List<Fix> notIn() {
        return List.of(new Fix(
                "Move NOT to the front",
                Replacement.insertion(fault.token(operandEdge(0, -1)).offset(), "NOT "),
                Replacement.between(fault.token(0).offset(), fault.token(1).offset(), "")));
    }

    List<Fix> textTest() {
        String function = TEXT_TESTS.get(fault.at(0));
        int operator = "WITH".equals(fault.at(1)) ? 1 : 0;
        int first = operandEdge(0, -1);
        int last = operandEdge(operator, 1);
        if (function == null || first == 0 || last == operator) {
            return List.of();
        }
        return List.of(fault.change(
                first,
                last,
                function + "(" + fault.region(first, -1).text() + ", "
                        + fault.region(operator + 1, last).text() + ")"));
    }

    /** The furthest token of the operand beside an operator; the operator itself if there is none. */
    private int operandEdge(int operator, int direction) {
        int depth = 0;
        for (int i = operator + direction; ; i += direction) {
            String text = fault.at(i);
            depth += direction * fault.token(i).nesting();
            boolean clause =
                    (TokenText.RESERVED.contains(text) || Set.of("BY", "RETURN").contains(text))
                            && !".".equals(fault.at(i - 1));
            if (text.isEmpty() || depth < 0 || depth == 0 && (clause || AROUND_OPERAND.contains(text))) {
                return i - direction;
            }
        }
    }

    /** Closes the bracket that is open, where what follows could not stand inside it. */
    List<Fix> closer() {
        boolean outside = TokenText.RESERVED.contains(fault.at(0))
                || Set.of("", ";", ")", "]", "}", "-", "->").contains(fault.at(0));
        return Stream.of(")", "]", "}", "END")
                .filter(closer -> outside && fault.expects(closer))
                .limit(1)
                .map(closer -> fault.insert("END".equals(closer) ? " END" : closer))
                .toList();
    }
}
