package org.gcore.dsl.ui.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gcore.dsl.ide.run.DatabaseSchemas;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.editor.Session;

/** Reads the labels and keys of the databases that the active source names. */
public final class SchemasHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Display display = Display.getCurrent();
        Session.of(HandlerUtil.getActiveEditor(event))
                .ifPresent(session -> session.ask(analysis -> DatabaseSchemas.read(
                                analysis, Activator.services().queries()))
                        .thenCompose(told -> told)
                        .thenAccept(message -> display.asyncExec(() ->
                                MessageDialog.openInformation(display.getActiveShell(), "Database Schemas", message))));
        return null;
    }
}
