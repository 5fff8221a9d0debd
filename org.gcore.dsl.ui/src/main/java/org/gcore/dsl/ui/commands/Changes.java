package org.gcore.dsl.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ui.Resources;
import org.gcore.dsl.ui.editor.Edits;
import org.gcore.dsl.ui.editor.Session;

/** Applies the edits of a command: in the editor, or where other files change too, as one refactoring that can be undone. */
final class Changes {
    private Changes() {}

    /** {@code own} is the source that the editor shows. */
    static void apply(Map<Source, List<Replacement>> changes, Source own, Session session, String title)
            throws CoreException {
        if (changes.keySet().stream().allMatch(source -> source.name().equals(own.name()))) {
            changes.values().forEach(replacements -> Edits.apply(session.document(), replacements));
        } else {
            refactor(changes, title);
        }
    }

    private static void refactor(Map<Source, List<Replacement>> changes, String title) throws CoreException {
        CompositeChange all = new CompositeChange(title);
        for (Map.Entry<Source, List<Replacement>> change : changes.entrySet()) {
            String name = change.getKey().name();
            IFile file = Resources.file(Path.of(name))
                    .filter(found ->
                            found.isSynchronized(IResource.DEPTH_ZERO) && found.exists() && !found.isReadOnly())
                    .orElseThrow(() -> new CoreException(Status.error("Nothing was changed: " + name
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
            throw new CoreException(Status.error("Nothing was changed: "
                    + operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL)));
        }
    }
}
