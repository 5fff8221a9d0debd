package org.gcore.dsl.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.syntax.Tokens;

/** Matches brackets by tokens, so that one in a string or comment does not count. */
public final class Brackets extends DefaultCharacterPairMatcher {
    private int anchor;

    public Brackets() {
        super("()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }

    @Override
    public IRegion match(IDocument document, int caret) {

        String text = document.get();
        if (caret < 0
                || caret > text.length()
                || text.substring(Math.max(0, caret - 1), Math.min(text.length(), caret + 1))
                        .chars()
                        .noneMatch(c -> isMatchedChar((char) c))) {
            return null;
        }
        Deque<Tokens.Item> open = new ArrayDeque<>();
        IRegion found = null;
        for (Tokens.Item token : Language.TOKENS.of(text)) {
            if (token.nesting() > 0) {
                open.push(token);
            } else if (token.nesting() < 0 && !open.isEmpty()) {
                Tokens.Item opener = open.pop();
                boolean behind = token.end() == caret || opener.end() == caret;
                if (behind || found == null && (token.offset() == caret || opener.offset() == caret)) {
                    found = new org.eclipse.jface.text.Region(opener.offset(), token.end() - opener.offset());
                    anchor = opener.end() == caret || opener.offset() == caret
                            ? ICharacterPairMatcher.LEFT
                            : ICharacterPairMatcher.RIGHT;
                }
            }
        }
        return found;
    }

    @Override
    public int getAnchor() {
        return anchor;
    }
}
