package org.gcore.dsl.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.gcore.dsl.ui.Activator;

/** Marks a project whose sources are built. */
public final class Nature implements IProjectNature {
    private static final String ID = Activator.ID + ".nature";

    /** Set on a project whose user has said no, who is not asked again. */
    private static final QualifiedName DECLINED = new QualifiedName(Activator.ID, "natureDeclined");

    private IProject project;

    public static boolean isOn(IProject project) throws CoreException {
        return project.isOpen() && project.hasNature(ID);
    }

    public static boolean isDeclined(IProject project) throws CoreException {
        return project.getPersistentProperty(DECLINED) != null;
    }

    public static void set(IProject project, boolean on) throws CoreException {
        project.setPersistentProperty(DECLINED, on ? null : "true");
        if (on != isOn(project)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
                    .filter(id -> on || !ID.equals(id))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    /** The scripts stay: they are the user's now. */
    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
        Markers.clear(project);
    }

    private void setBuilder(boolean on) throws CoreException {
        IProjectDescription description = project.getDescription();
        List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
        builders.removeIf(builder -> Builder.ID.equals(builder.getBuilderName()));
        if (on) {
            // First, so that a Groovy builder finds the scripts.
            builders.add(0, description.newCommand());
            builders.get(0).setBuilderName(Builder.ID);
        }
        description.setBuildSpec(builders.toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
