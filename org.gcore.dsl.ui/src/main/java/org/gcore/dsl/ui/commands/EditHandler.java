package org.gcore.dsl.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.gcore.dsl.ui.editor.Session;

/** A command that changes the source in the active editor. */
abstract class EditHandler extends AbstractHandler {
    abstract void edit(Session session, ITextEditor editor) throws ExecutionException;

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        Session session = Session.of(editor).orElse(null);
        // This asks a version control system to make a read-only file writable.
        if (session != null && editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState()) {
            edit(session, (ITextEditor) editor);
        }
        return null;
    }
}
