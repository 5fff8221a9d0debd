package org.gcore.dsl.parser.antlr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.gcore.dsl.parser.antlr.internal.InternalGCoreParser;
import org.gcore.dsl.syntax.TokenText;

/** Marks the bar in {@code [x IN l WHERE x:A | x.name]}, which the parser would take for one between labels. */
public class GCoreTokenSource implements TokenSource {
    private static final Set<Integer> HIDDEN = Set.of(
            InternalGCoreParser.RULE_WS, InternalGCoreParser.RULE_ML_COMMENT, InternalGCoreParser.RULE_SL_COMMENT);
    private static final Set<Integer> AFTER_NO_LABEL = Set.of(
            InternalGCoreParser.FullStop, InternalGCoreParser.LeftParenthesis, InternalGCoreParser.LeftSquareBracket);

    private final TokenSource lexer;
    private final List<Token> ahead = new ArrayList<>();

    public GCoreTokenSource(TokenSource lexer) {
        this.lexer = lexer;
    }

    private static boolean isHidden(Token token) {
        return HIDDEN.contains(token.getType());
    }

    @Override
    public Token nextToken() {
        Token token = ahead.isEmpty() ? lexer.nextToken() : ahead.remove(0);
        if (token.getType() == InternalGCoreParser.VerticalLine) {
            Token second = visible(2);
            boolean startsCase =
                    visible(1).getType() == InternalGCoreParser.CASE && second.getType() == InternalGCoreParser.WHEN;
            if (startsCase
                    || AFTER_NO_LABEL.contains(second.getType())
                            && TokenText.isWord(visible(1).getText())) {
                token.setType(InternalGCoreParser.RULE_VALUE_BAR);
            }
        }
        return token;
    }

    private Token visible(int count) {
        int seen = 0;
        for (int i = 0; ; i++) {
            if (i == ahead.size()) {
                ahead.add(lexer.nextToken());
            }
            if (!isHidden(ahead.get(i)) && ++seen == count) {
                return ahead.get(i);
            }
        }
    }

    @Override
    public String getSourceName() {
        return lexer.getSourceName();
    }
}
