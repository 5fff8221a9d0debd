package org.gcore.dsl.ui.commands;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.services.Rename;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ui.editor.Session;

/** Renames in the editor; where other files change too, as one refactoring that can be undone. */
public final class RenameHandler extends EditHandler {
    private static final String TITLE = "Rename";

    @Override
    void edit(Session session, ITextEditor editor) {
        Shell shell = editor.getSite().getShell();
        int caret = session.caret();
        try {
            String old = session.ask(
                            analysis -> Rename.prepare(analysis, caret).region().text())
                    .join();
            InputDialog dialog = new InputDialog(shell, TITLE, "New name for " + old + ":", old, null);
            if (dialog.open() != Window.OK) {
                return;
            }
            String name = dialog.getValue();
            Source source = session.ask(Analysis::source).join();
            Map<Source, List<Replacement>> changes =
                    session.ask(analysis -> Rename.to(analysis, caret, name)).join();
            Changes.apply(changes, source, session, "Rename " + old + " to " + name);
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof Rename.Refusal refusal)) {
                throw e;
            }
            MessageDialog.openInformation(shell, TITLE, refusal.getMessage());
        } catch (CoreException e) {
            MessageDialog.openError(shell, TITLE, e.getMessage());
        }
    }
}
