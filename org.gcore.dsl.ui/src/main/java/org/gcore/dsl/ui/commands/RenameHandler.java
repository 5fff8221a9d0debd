package org.gcore.dsl.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.services.Rename;
import org.gcore.dsl.ui.Resources;
import org.gcore.dsl.ui.editor.Edits;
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
            Map<Source, List<Replacement>> changes =
                    session.ask(analysis -> Rename.to(analysis, caret, name)).join();
            if (changes.size() == 1) {
                Edits.apply(session.document(), changes.values().iterator().next());
            } else {
                refactor(changes, "Rename " + old + " to " + name);
            }
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof Rename.Refusal refusal)) {
                throw e;
            }
            MessageDialog.openInformation(shell, TITLE, refusal.getMessage());
        } catch (CoreException e) {
            MessageDialog.openError(shell, TITLE, e.getMessage());
        }
    }

    private static void refactor(Map<Source, List<Replacement>> changes, String title) throws CoreException {
        CompositeChange all = new CompositeChange(title);
        for (Map.Entry<Source, List<Replacement>> change : changes.entrySet()) {
            String name = change.getKey().name();
            IFile file = Resources.file(Path.of(name))
                    .filter(found ->
                            found.isSynchronized(IResource.DEPTH_ZERO) && found.exists() && !found.isReadOnly())
                    .orElseThrow(() -> new CoreException(Status.error("Nothing was renamed: " + name
                            + " is read-only, needs a refresh, or is in no open project.")));
            TextFileChange edit = new TextFileChange(file.getName(), file);
            edit.setEdit(Edits.of(change.getValue()));
            all.add(edit);
        }
        all.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(all);
        operation.setUndoManager(RefactoringCore.getUndoManager(), title);
        ResourcesPlugin.getWorkspace().run(operation, null);
        if (!operation.changeExecuted()) {
            throw new CoreException(Status.error("Nothing was renamed: "
                    + operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL)));
        }
    }
}
