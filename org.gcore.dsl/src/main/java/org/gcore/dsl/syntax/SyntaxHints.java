package org.gcore.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcore.dsl.diagnostics.Spelling;

/** The next step after a syntax error: the G-CORE spelling of a habit from Cypher or SQL, or of a misspelt keyword. */
final class SyntaxHints {
    private static final String TEXT_TESTS =
            "test text with the functions startsWith(s, t), endsWith(s, t) and contains(s, t)";
    private static final String CONSTRUCT = "a query never changes a graph; CONSTRUCT builds a new one";
    private static final Map<String, String> FOREIGN_WORDS = Map.ofEntries(
            Map.entry("RETURN", "G-CORE has no RETURN: write SELECT for a table, or CONSTRUCT for a graph"),
            Map.entry("SKIP", "write OFFSET for SKIP"),
            Map.entry("WITH", "G-CORE has no WITH: name a graph with GRAPH name AS (query), and MATCH ... ON it"),
            Map.entry("UNWIND", "G-CORE has no UNWIND: {key = x} in a pattern binds x to each value of a property"),
            Map.entry("CREATE", CONSTRUCT),
            Map.entry("MERGE", CONSTRUCT),
            Map.entry("DELETE", "a query never changes a graph; MINUS builds one without some objects"),
            Map.entry("STARTS", TEXT_TESTS),
            Map.entry("ENDS", TEXT_TESTS),
            Map.entry("CONTAINS", TEXT_TESTS),
            Map.entry("LIKE", TEXT_TESTS),
            Map.entry("BETWEEN", "write between(x, low, high)"),
            Map.entry("EXCEPT", "write MINUS for EXCEPT"));
    private static final List<String> STARTERS =
            List.of("SELECT", "CONSTRUCT", "MATCH", "LOAD", "USE", "IMPORT", "GRAPH", "PATH");

    private final List<Tokens.Item> tokens;
    private final int position;
    private final Set<String> expected;

    SyntaxHints(List<Tokens.Item> tokens, int position, Set<String> expected) {
        this.tokens = tokens;
        this.position = position;
        this.expected = expected;
    }

    /** Null if there is nothing to add to the message. */
    String hint() {
        // A foreign or misspelt first word reads as a graph's name, and the error shows one token later.
        boolean afterFirstWord = position > 0
                && "ID".equals(tokens.get(position - 1).type())
                && Set.of("", ";", "(").contains(at(-2))
                && expects("UNION");
        Optional<String> ofFirstWord = afterFirstWord ? ofWord(at(-1), STARTERS) : Optional.empty();
        List<String> keywords = expected.stream()
                .filter(each -> each.matches("'[A-Z]+'"))
                .map(each -> each.replace("'", ""))
                .toList();
        return ofFirstWord
                .or(() -> Optional.ofNullable(ofSigns()))
                .or(() -> ofWord(at(0), keywords))
                .orElseGet(this::ofKeyword);
    }

    private static Optional<String> ofWord(String word, List<String> keywords) {
        return Optional.ofNullable(FOREIGN_WORDS.get(word))
                .or(() -> Spelling.nearest(word, keywords).map(keyword -> "did you mean " + keyword + "?"));
    }

    private String ofSigns() {
        String found = at(0);
        if (found.startsWith("\"") || found.startsWith("\u2018") || found.startsWith("\u201C")) {
            return "strings take plain single quotes: 'text'";
        } else if (expects(":=") && Set.of(":", "=").contains(found)) {
            return "a property is assigned with :=, as in {key := value}";
        } else if (expects("=") && Set.of(":", ":=").contains(found)) {
            return "a pattern tests a property with =, as in {key = value}";
        } else if ("=".equals(found) && "=".equals(at(-1))) {
            return "equality is a single =";
        } else if ("*".equals(found) && expects("]")) {
            return "a path of several edges is written -/<" + cypherPath() + ">/->";
        } else if ("*".equals(found) && "SELECT".equals(at(-1))) {
            return "name the variables to select; there is no SELECT *";
        } else if ("&".equals(found)
                || "|".equals(found) && "|".equals(at(1))
                || "|".equals(at(-1)) && "|".equals(found)) {
            return "join conditions with AND and OR, and strings with +";
        } else if ("=".equals(at(1)) && "(".equals(at(2)) && "MATCH".equals(at(-1))) {
            return "a path's variable stands inside it: (a)-/p<:label*>/->(b)";
        }
        return null;
    }

    private String ofKeyword() {
        if ("MATCH".equals(at(0)) && !expects("MATCH")) {
            return "OPTIONAL".equals(at(-1))
                    ? "write OPTIONAL without MATCH"
                    : "join patterns with commas, and end a statement with ;";
        } else if ("NOT".equals(at(0)) && "IN".equals(at(1))) {
            return "write NOT x IN list";
        } else if ("ALL".equals(at(0)) && "UNION".equals(at(-1))) {
            return "UNION joins graphs, and has no ALL";
        } else if ("WHERE".equals(at(0)) && expects("{")) {
            return "close the bracket first: WHERE follows the patterns";
        } else if (expects(";") && STARTERS.contains(at(0))) {
            return "end the statement before it with ;";
        }
        boolean reserved =
                position < tokens.size() && tokens.get(position).type().matches("'[A-Z]+'");
        boolean nameFits = expected.contains(Recognizer.NAME) || expected.contains(Recognizer.EXPRESSION);
        boolean usedAsName =
                "AS".equals(at(-1)) || Set.of(")", "]", ":", ".", ",", "{").contains(at(1));
        return reserved && nameFits && usedAsName
                ? at(0) + " is a reserved word; as a name it needs backticks: `"
                        + tokens.get(position).text() + "`"
                : null;
    }

    /** The regex for {@code [:a*1..3]}, whose star is the faulty token. */
    private String cypherPath() {
        int open = position;
        while (open > 0 && !tokens.get(open).is("[") && !tokens.get(open).is(":")) {
            open--;
        }
        String labels = tokens.get(open).is(":")
                ? tokens.subList(open, position).stream().map(Tokens.Item::text).collect(Collectors.joining())
                : "_";
        StringBuilder bounds = new StringBuilder();
        for (int i = 1; at(i).matches("\\d+|\\.\\."); i++) {
            bounds.append(at(i));
        }
        // In Cypher the lower bound defaults to 1, and a lone number is exact.
        String range = bounds.toString().replaceFirst("^(\\d+)$", "$1..$1").replaceFirst("^\\.\\.", "1..");
        return labels + (range.isEmpty() ? "+" : "*{" + range + "}");
    }

    private boolean expects(String keyword) {
        return expected.contains("'" + keyword + "'");
    }

    /** The token at a distance from the faulty one, in capitals; empty outside the text. */
    private String at(int distance) {
        int index = position + distance;
        return index < 0 || index >= tokens.size()
                ? ""
                : tokens.get(index).text().toUpperCase(Locale.ROOT);
    }
}
