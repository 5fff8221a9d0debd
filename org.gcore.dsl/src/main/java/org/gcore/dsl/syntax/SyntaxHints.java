package org.gcore.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gcore.dsl.diagnostics.Hint;
import org.gcore.dsl.diagnostics.Spelling;

/** The next step after a syntax error: the G-CORE spelling of a habit from Cypher or SQL, or of a misspelt keyword. */
final class SyntaxHints {
    private static final String TEXT_TESTS =
            "test text with the functions startsWith(s, t), endsWith(s, t) and contains(s, t)";
    private static final String CONSTRUCT = "a query never changes a graph; CONSTRUCT builds a new one";
    private static final Map<String, String> FOREIGN_WORDS = Map.ofEntries(
            Map.entry("RETURN", "G-CORE has no RETURN: write SELECT for a table, or CONSTRUCT for a graph"),
            Map.entry("SKIP", "write OFFSET for SKIP"),
            Map.entry(
                    "WITH",
                    "G-CORE has no WITH: select from the earlier query, as in SELECT ... FROM (SELECT ... MATCH ...) MATCH ..."),
            Map.entry("UNWIND", "G-CORE has no UNWIND: SELECT ... FROM x IN list binds x to each member"),
            Map.entry("CREATE", CONSTRUCT),
            Map.entry("MERGE", CONSTRUCT),
            Map.entry("DELETE", "a query never changes a graph; MINUS builds one without some objects"),
            Map.entry("STARTS", TEXT_TESTS),
            Map.entry("ENDS", TEXT_TESTS),
            Map.entry("CONTAINS", TEXT_TESTS),
            Map.entry("LIKE", TEXT_TESTS),
            Map.entry("BETWEEN", "write between(x, low, high)"),
            Map.entry("EXCEPT", "write MINUS for EXCEPT"));
    private static final Map<String, String> SYNONYMS =
            Map.of("RETURN", "SELECT", "SKIP", "OFFSET", "EXCEPT", "MINUS", "CREATE", "CONSTRUCT");

    private final Fault fault;
    private final Rewrites rewrites;

    SyntaxHints(Fault fault) {
        this.fault = fault;
        this.rewrites = new Rewrites(fault);
    }

    /** Its text is null if there is nothing to add to the message. */
    Hint hint() {
        // A foreign or misspelt first word reads as a graph's name, and the error shows one token later.
        boolean afterFirstWord =
                "ID".equals(fault.type(-1)) && Set.of("", ";", "(").contains(at(-2)) && fault.expects("UNION");
        Optional<Hint> ofFirstWord = afterFirstWord ? ofWord(-1, TokenText.STARTERS) : Optional.empty();
        List<String> keywords = fault.expected().stream()
                .filter(each -> each.matches("'[A-Z]+'"))
                .map(each -> each.replace("'", ""))
                .toList();
        return ofFirstWord
                .or(() -> Optional.ofNullable(ofSigns()))
                .or(() -> ofWord(0, keywords))
                .orElseGet(this::ofKeyword);
    }

    private Optional<Hint> ofWord(int distance, List<String> keywords) {
        String word = at(distance);
        if (FOREIGN_WORDS.containsKey(word)) {
            boolean hasSynonym = SYNONYMS.containsKey(word) && keywords.contains(SYNONYMS.get(word));
            return Optional.of(new Hint(
                    FOREIGN_WORDS.get(word),
                    hasSynonym ? List.of(fault.change(distance, distance, SYNONYMS.get(word))) : rewrites.textTest()));
        }
        return Spelling.nearest(word, keywords)
                .map(keyword -> new Hint("did you mean " + keyword + "?", fault.change(distance, distance, keyword)));
    }

    private Hint ofSigns() {
        String found = at(0);
        if (found.startsWith("\"") || found.startsWith("\u2018") || found.startsWith("\u201C")) {
            return new Hint("strings take plain single quotes: 'text'", rewrites.singleQuotes());
        } else if (fault.expects(":=") && Set.of(":", "=").contains(found)) {
            return new Hint("a property is assigned with :=, as in {key := value}", rewrites.sign(":="));
        } else if (fault.expects("=") && Set.of(":", ":=").contains(found)) {
            return new Hint("a pattern tests a property with =, as in {key = value}", rewrites.sign("="));
        } else if ("=".equals(found) && "=".equals(at(-1))) {
            return new Hint("equality is a single =", fault.change(-1, 0, "="));
        } else if ("*".equals(found) && fault.expects("]")) {
            return new Hint("a path of several edges is written -/<" + rewrites.regex() + ">/->", rewrites.path());
        } else if ("*".equals(found) && "SELECT".equals(at(-1))) {
            return new Hint("name the variables to select; there is no SELECT *");
        } else if ("&".equals(found) || "|".equals(found) && ("|".equals(at(1)) || "|".equals(at(-1)))) {
            return new Hint("join conditions with AND and OR, and strings with +", rewrites.connective());
        } else if ("=".equals(at(1)) && "(".equals(at(2)) && "MATCH".equals(at(-1))) {
            return new Hint("a path's variable stands inside it: (a)-/p<:label*>/->(b)");
        }
        return null;
    }

    private Hint ofKeyword() {
        if ("MATCH".equals(at(0)) && "OPTIONAL".equals(at(-1))) {
            return new Hint("write OPTIONAL without MATCH", fault.change(-1, 0, "OPTIONAL"));
        } else if ("MATCH".equals(at(0))
                && !fault.expects("MATCH")
                && (fault.expects(";") || fault.expects("OPTIONAL"))) {
            return new Hint("join patterns with commas, and end a statement with ;", rewrites.secondMatch());
        } else if ("NOT".equals(at(0)) && "IN".equals(at(1))) {
            return new Hint("write NOT x IN list", rewrites.notIn());
        } else if (Set.of("LIMIT", "OFFSET", "ORDER").contains(at(0)) && fault.expects("UNION") && followsConstruct()) {
            return new Hint(
                    "a graph has no order; choose its rows first, as in CONSTRUCT (a) FROM (SELECT a MATCH (a) ORDER BY a.name LIMIT 10)");
        } else if ("FROM".equals(at(0)) && fault.expects("UNION")) {
            return new Hint("FROM stands after the items of SELECT or CONSTRUCT, and before MATCH");
        } else if ("WHERE".equals(at(0)) && fault.expects("{")) {
            return new Hint("close the bracket first: WHERE follows the patterns");
        } else if (fault.expects(";") && TokenText.STARTERS.contains(at(0))) {
            return new Hint("end the statement before it with ;", fault.insert(";"));
        }
        boolean nameFits =
                fault.expected().contains(Grammar.NAME) || fault.expected().contains(Grammar.EXPRESSION);
        boolean usedAsName =
                "AS".equals(at(-1)) || Set.of(")", "]", ":", ".", ",", "{").contains(at(1));
        if (fault.type(0).matches("'[A-Z]+'") && nameFits && usedAsName) {
            String quoted = "`" + fault.token(0).text() + "`";
            return new Hint(
                    at(0) + " is a reserved word; as a name it needs backticks: " + quoted, fault.change(0, 0, quoted));
        }
        return new Hint(null, rewrites.closer());
    }

    private boolean followsConstruct() {
        int depth = 0;
        for (int i = -1; !Set.of("", ";").contains(at(i)) && depth <= 0; i--) {
            depth += fault.token(i).nesting();
            if (depth == 0 && Set.of("CONSTRUCT", "SELECT").contains(at(i))) {
                return "CONSTRUCT".equals(at(i));
            }
        }
        return false;
    }

    private String at(int distance) {
        return fault.at(distance);
    }
}
