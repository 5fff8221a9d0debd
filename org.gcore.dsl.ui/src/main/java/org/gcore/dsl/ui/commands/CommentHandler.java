package org.gcore.dsl.ui.commands;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.ui.editor.Edits;
import org.gcore.dsl.ui.editor.Session;

/** Comments the selected lines out, or in again if they all are comments. */
public final class CommentHandler extends EditHandler {
    private static final String MARK = "//";

    @Override
    void edit(Session session, ITextEditor editor) throws ExecutionException {
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        IDocument document = session.document();
        List<Replacement> additions = new ArrayList<>();
        List<Replacement> removals = new ArrayList<>();
        try {
            for (int number = selection.getStartLine(); number <= selection.getEndLine(); number++) {
                IRegion line = document.getLineInformation(number);
                String text = document.get(line.getOffset(), line.getLength());
                if (!text.isBlank()) {
                    additions.add(Replacement.insertion(line.getOffset(), MARK + " "));
                }
                if (text.stripLeading().startsWith(MARK)) {
                    int length = MARK.length() + (text.stripLeading().startsWith(MARK + " ") ? 1 : 0);
                    removals.add(new Replacement(line.getOffset() + text.indexOf(MARK), length, ""));
                }
            }
        } catch (BadLocationException e) {
            throw new ExecutionException("the selection is outside the text", e);
        }
        Edits.apply(document, removals.size() == additions.size() ? removals : additions);
    }
}
