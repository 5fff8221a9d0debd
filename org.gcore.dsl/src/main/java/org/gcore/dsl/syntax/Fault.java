package org.gcore.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;

/** The place of a syntax error among the tokens. A distance counts from the faulty token. */
record Fault(Source source, List<Tokens.Item> tokens, int position, Set<String> expected) {
    boolean expects(String keyword) {
        return expected.contains("'" + keyword + "'");
    }

    /** Outside the text, a token with no text. */
    Tokens.Item token(int distance) {
        int index = position + distance;
        if (index < 0 || index >= tokens.size()) {
            return new Tokens.Item(
                    "", "", index < 0 ? 0 : tokens.get(tokens.size() - 1).end());
        }
        return tokens.get(index);
    }

    /** A token's text in capitals. */
    String at(int distance) {
        return token(distance).text().toUpperCase(Locale.ROOT);
    }

    String type(int distance) {
        return token(distance).type();
    }

    Region region(int first, int last) {
        return new Region(
                source, token(first).offset(), token(last).end() - token(first).offset());
    }

    Fix change(int first, int last, String text) {
        return Fix.changeTo(region(first, last), text);
    }

    /** Adds to the token before the faulty one. */
    Fix insert(String text) {
        return new Fix("Insert " + text.strip(), Replacement.insertion(token(-1).end(), text));
    }
}
