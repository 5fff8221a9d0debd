package org.gcore.dsl.ui.editor;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.build.Nature;

/** What happens once, when an editor of a source has opened. */
final class Editors {
    private static final String CONTEXT = Activator.ID + ".editing";

    /** The projects that a dialog is open for: a restored workbench opens several editors at once. */
    private static final Set<IProject> ASKING = new HashSet<>();

    private Editors() {}

    static void introduce(Session session) {
        Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(editor -> Session.of(editor).equals(Optional.of(session)))
                .findFirst()
                .ifPresent(editor -> {
                    editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
                    Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()))
                            .ifPresent(file -> offerNature(
                                    file.getProject(), editor.getSite().getShell()));
                });
    }

    private static void offerNature(IProject project, Shell shell) {
        if (!ASKING.add(project)) {
            return;
        }
        try {
            if (project.isOpen() && !Nature.isOn(project) && !Nature.isDeclined(project)) {
                String question = "Enable G-CORE for the project '" + project.getName() + "'?\n\n"
                        + "Each source then gets its Gremlin script on save, and its errors show in the Problems view. "
                        + "You can change this later in the project's Configure menu.";
                Nature.set(
                        project,
                        MessageDialog.open(
                                        MessageDialog.QUESTION, shell, "G-CORE", question, SWT.NONE, "&Enable", "&No")
                                == 0);
            }
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        } finally {
            ASKING.remove(project);
        }
    }
}
