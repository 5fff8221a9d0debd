package org.gcore.dsl.ui.commands;

import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.services.HenshinFile;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ui.Resources;
import org.gcore.dsl.ui.editor.Session;

/** Writes the Henshin module of the active source. What Henshin cannot express is selected in the editor. */
public final class ExportHandler extends AbstractHandler {
    private static final String TITLE = "Export to Henshin";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        Session session = Session.of(editor).orElse(null);
        if (session == null) {
            return null;
        }
        HenshinFile.Outcome outcome = session.ask(HenshinFile::write).join();
        Shell shell = editor.getSite().getShell();
        if (outcome.failure() != null) {
            MessageDialog.openError(shell, TITLE, outcome.failure());
        } else if (!outcome.errors().isEmpty()) {
            Region first = outcome.errors().get(0).region();
            if (first.source().text().equals(session.document().get())) {
                ((ITextEditor) editor).selectAndReveal(first.offset(), first.length());
            }
            MessageDialog.openError(
                    shell,
                    TITLE,
                    outcome.errors().stream()
                            .map(error -> "Line " + error.region().line() + ": " + Problems.describe(error))
                            .collect(Collectors.joining("\n\n")));
        } else {
            refresh(Resources.file(outcome.file()).orElse(null));
            editor.getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setMessage("Wrote " + outcome.file().getFileName());
        }
        return null;
    }

    /** Null for a file outside the workspace. */
    private static void refresh(IFile file) throws ExecutionException {
        try {
            if (file != null) {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException e) {
            throw new ExecutionException(e.getMessage(), e);
        }
    }
}
