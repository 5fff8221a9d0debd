package org.gcore.dsl.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gcore.dsl.ui.build.Nature;

/** Switches the nature of the selected projects on or off. */
public final class NatureHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IResource resource = Adapters.adapt(selected, IResource.class);
            try {
                if (resource instanceof IProject project && project.isOpen()) {
                    Nature.set(project, !Nature.isOn(project));
                }
            } catch (CoreException e) {
                throw new ExecutionException(e.getMessage(), e);
            }
        }
        return null;
    }
}
