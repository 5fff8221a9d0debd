package org.gcore.dsl.ui.run;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.run.Job;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.Resources;
import org.gcore.dsl.ui.editor.Session;

/** Run As: in an editor the query at the caret, and for a selected file all of its queries. */
public final class RunShortcut implements ILaunchShortcut {
    private static final String TITLE = "Run G-CORE Query";

    /** What the user last typed for each question. */
    private static final Map<String, String> ANSWERS = new HashMap<>();

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(editor, Job.Task.RUN);
    }

    static void launch(IEditorPart editor, Job.Task task) {
        Session.of(editor).ifPresent(session -> {
            int caret = session.caret();
            start(
                    task,
                    session.ask(analysis -> Preparation.isRunnableAt(analysis, caret)
                                    ? Preparation.at(analysis, caret)
                                    : Preparation.ofAll(analysis))
                            .join());
        });
    }

    @Override
    public void launch(ISelection selection, String mode) {
        IFile file = selection instanceof IStructuredSelection files
                ? Adapters.adapt(files.getFirstElement(), IFile.class)
                : null;
        Optional.ofNullable(file)
                .flatMap(Resources::path)
                .ifPresent(path -> start(
                        Job.Task.RUN,
                        Activator.services()
                                .with(workspace -> {
                                    try {
                                        return Preparation.ofAll(workspace.analyse(workspace.read(path)));
                                    } catch (IOException e) {
                                        return Preparation.failed("cannot read " + path + ": " + TextFiles.reason(e));
                                    }
                                })
                                .join()));
    }

    private static void start(Job.Task task, Preparation preparation) {
        // Explaining opens no graph, and takes no value.
        boolean asks = task != Job.Task.EXPLAIN;
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        Map<String, String> parameters = new HashMap<>();
        Map<String, String> graphs = new HashMap<>();
        for (String name : asks ? preparation.parameters() : List.<String>of()) {
            parameters.put(
                    name,
                    ask(
                            window,
                            "The parameter " + name
                                    + ": a literal such as 3, TRUE, '3' or ['a', 'b'], or else a string.",
                            null));
            if (parameters.get(name) == null) {
                return;
            }
        }
        for (String name : asks ? preparation.graphs() : List.<String>of()) {
            String typed = ask(
                    window,
                    (name.isEmpty() ? "The default graph, which the preferences can keep" : "The graph " + name)
                            + ": its path, from the source's folder.",
                    name.isEmpty() ? preparation.offered() : null);
            if (typed == null) {
                return;
            }
            graphs.put(name, typed);
        }
        try {
            ResultsView view =
                    (ResultsView) window.getActivePage().showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
            if (preparation.job() == null) {
                view.refuse(preparation.failure());
            } else {
                view.run(preparation.job().with(task, graphs, parameters));
            }
        } catch (PartInitException e) {
            Activator.log(e);
        }
    }

    /** Null if the user gives up. {@code offered} is null to offer the last answer. */
    private static String ask(IWorkbenchWindow window, String question, String offered) {
        InputDialog dialog = new InputDialog(
                window.getShell(),
                TITLE,
                question,
                offered == null ? ANSWERS.getOrDefault(question, "") : offered,
                null);
        if (dialog.open() != Window.OK) {
            return null;
        }
        ANSWERS.put(question, dialog.getValue());
        return dialog.getValue();
    }
}
