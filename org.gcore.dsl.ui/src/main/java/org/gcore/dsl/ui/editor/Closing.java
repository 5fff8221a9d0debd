package org.gcore.dsl.ui.editor;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.gcore.dsl.ide.Language;

/** Closes brackets and quotes as they are typed. Typing the closing sign then steps over it, and Backspace takes both. */
public final class Closing extends DefaultIndentLineAutoEditStrategy {
    private static final String OPENING = "([{'`";
    private static final String CLOSING = ")]}'`";
    private static final String CLOSES_BEFORE = ";:.,=}])>/-";

    /** The signs that were added, by their distance from the end of the text, which typing before them does not change. */
    private final Set<Integer> added = new HashSet<>();

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        super.customizeDocumentCommand(document, command);
        String text = document.get();
        int end = command.offset + command.length;
        int distance = text.length() - end;
        char next = distance == 0 ? '\n' : text.charAt(end);
        added.removeIf(each -> each > distance);
        if (command.length == 1 && command.text.isEmpty()) {
            if (closer(text.charAt(command.offset)) == next && added.remove(distance)) {
                command.length = 2;
            }
        } else if (command.length == 0 && command.text.length() == 1) {
            char typed = command.text.charAt(0);
            if (typed == next && CLOSING.indexOf(typed) >= 0 && added.remove(distance)) {
                command.length = 1;
            } else if (closer(typed) != 0
                    && (Character.isWhitespace(next) || CLOSES_BEFORE.indexOf(next) >= 0)
                    && startsToken(text.substring(0, end), typed)) {
                command.text += closer(typed);
                command.caretOffset = end + 1;
                command.shiftsCaret = false;
                added.add(distance + 1);
            }
        }
    }

    /** Zero for a sign that opens nothing. */
    private static char closer(char sign) {
        return OPENING.indexOf(sign) < 0 ? 0 : CLOSING.charAt(OPENING.indexOf(sign));
    }

    /** Not so within a string or a comment, or for the second half of a doubled quote. */
    private static boolean startsToken(String before, char typed) {
        return Language.TOKENS.withComments(before + typed).stream()
                .anyMatch(token -> token.offset() == before.length());
    }
}
