package org.gcore.dsl.syntax;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.gcore.dsl.parser.antlr.GCoreTokenSource;
import org.gcore.dsl.parser.antlr.lexer.InternalGCoreLexer;

/** Splits text into the tokens that the parser sees. */
public class Tokens {
    /** {@code type} is a keyword in quotes, as in {@code 'MATCH'}, or a terminal rule's name; empty for a bad token. */
    public record Item(String type, String text, int offset) {
        public boolean is(String word) {
            return text.equalsIgnoreCase(word);
        }

        public boolean isComment() {
            return type.endsWith("_COMMENT");
        }

        /** 1 for an opening bracket, -1 for a closing one, else 0. */
        public int nesting() {
            return text.length() != 1 ? 0 : "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
        }

        public int end() {
            return offset + text.length();
        }
    }

    @Inject
    private ITokenDefProvider definitions;

    /** Without white space and comments. */
    public List<Item> of(String text) {
        List<Item> items = withComments(text);
        items.removeIf(Item::isComment);
        return items;
    }

    public List<Item> withComments(String text) {
        TokenSource source = new GCoreTokenSource(new InternalGCoreLexer(new ANTLRStringStream(text)));
        List<Item> items = new ArrayList<>();
        for (Token token = source.nextToken(); token.getType() != Token.EOF; token = source.nextToken()) {
            if (token.getType() != InternalGCoreLexer.RULE_WS) {
                String type = definitions.getTokenDefMap().getOrDefault(token.getType(), "");
                items.add(new Item(
                        type.startsWith("RULE_") ? type.substring("RULE_".length()) : type,
                        token.getText(),
                        ((CommonToken) token).getStartIndex()));
            }
        }
        return items;
    }
}
