package org.gcore.workbench.probe;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Builds the folder "probe" of the workspace as a G-CORE project. It knows the plug-in only by its nature's name. */
public final class Build implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
        project.create(null);
        project.open(null);
        IProjectDescription description = project.getDescription();
        description.setNatureIds(new String[] {"org.gcore.dsl.ui.nature"});
        project.setDescription(description, null);
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
        project.getWorkspace().save(true, null);
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // It ends by itself.
    }
}
