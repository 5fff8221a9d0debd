package org.gcore.dsl.ui.commands;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.ide.run.TypeWriting;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.editor.Session;

/** Reads the graphs of the active source in the background, and then writes their types into it. */
public final class WriteTypeHandler extends EditHandler {
    private static final String TITLE = "Write Graph Type";

    @Override
    void edit(Session session, ITextEditor editor) {
        Shell shell = editor.getSite().getShell();
        CompletableFuture<TypeWriting.Found> found = session.ask(analysis ->
                        TypeWriting.read(analysis, Activator.services().queries()))
                .thenCompose(Function.identity());
        Job.create(TITLE, monitor -> {
                    TypeWriting.Found types = found.join();
                    shell.getDisplay().asyncExec(() -> {
                        // The editor may have been closed meanwhile.
                        if (editor.getDocumentProvider() != null) {
                            write(types, session, shell);
                        }
                    });
                })
                .schedule();
    }

    private static void write(TypeWriting.Found types, Session session, Shell shell) {
        TypeWriting.Edit edit = session.ask(types::edit).join();
        try {
            Changes.apply(edit.changes(), session.ask(Analysis::source).join(), session, TITLE);
            if (edit.changes().isEmpty()) {
                MessageDialog.openInformation(shell, TITLE, edit.message());
            }
        } catch (CoreException e) {
            MessageDialog.openError(shell, TITLE, e.getMessage());
        }
    }
}
