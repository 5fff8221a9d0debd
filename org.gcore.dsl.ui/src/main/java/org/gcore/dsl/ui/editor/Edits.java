package org.gcore.dsl.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.ui.Activator;

/** Replacements as Eclipse's text edits. */
public final class Edits {
    private Edits() {}

    public static TextEdit of(List<Replacement> replacements) {
        MultiTextEdit all = new MultiTextEdit();
        replacements.forEach(each -> all.addChild(new ReplaceEdit(each.offset(), each.length(), each.text())));
        return all;
    }

    /** As one step for Undo. */
    public static void apply(IDocument document, List<Replacement> replacements) {
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            new RewriteSessionEditProcessor(document, of(replacements), TextEdit.NONE).performEdits();
        } catch (BadLocationException e) {
            Activator.log(e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }
}
