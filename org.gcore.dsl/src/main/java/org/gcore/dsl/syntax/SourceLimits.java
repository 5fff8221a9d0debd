package org.gcore.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.parser.antlr.lexer.InternalGCoreLexer;

/** Refuses a source that is too large or too deep before the parser, which recurses and looks ahead, spends time on it. */
public final class SourceLimits {
    public static final int MOST_BYTES = 8 << 20;
    public static final String TOO_LARGE = "a source may have at most 8 MB";

    private static final int DEEPEST = 100;
    private static final Set<String> OPENERS = Set.of("(", "[", "{");
    private static final Set<String> CLOSERS = Set.of(")", "]", "}");

    private SourceLimits() {}

    public static Optional<Diagnostic> check(Source source) {
        if (source.text().length() > MOST_BYTES) {
            return Optional.of(new Diagnostic(
                    Code.TOO_COMPLEX,
                    new Region(source, 0, 0),
                    TOO_LARGE,
                    "keep data in a graph file, or split the source with IMPORT"));
        }
        TokenSource lexer = new InternalGCoreLexer(new ANTLRStringStream(source.text()));
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        int depth = 0;
        String previous = "";
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (token.getType() == InternalGCoreLexer.RULE_WS) {
                continue;
            }
            String text = token.getText().length() > "CASE".length()
                    ? ""
                    : token.getText().toUpperCase(Locale.ROOT);
            // After these, a keyword is a key or a label.
            String word = ".".equals(previous) || ":".equals(previous) ? "" : text;
            if (OPENERS.contains(text)) {
                open.push(depth++);
            } else if (CLOSERS.contains(text) && open.size() > 1) {
                depth = open.pop();
            } else if (";".equals(text) && open.size() == 1) {
                depth = 0;
            } else {
                depth += "CASE".equals(word) ? 1 : "END".equals(word) && depth > 0 ? -1 : 0;
            }
            if (depth > DEEPEST) {
                return Optional.of(new Diagnostic(
                        Code.TOO_COMPLEX,
                        new Region(source, ((CommonToken) token).getStartIndex(), text.length()),
                        "brackets and CASE may be nested at most " + DEEPEST + " deep",
                        "a chain of AND, OR or + needs no parentheses; name a subquery with GRAPH"));
            }
            previous = text;
        }
        return Optional.empty();
    }
}
