package org.gcore.dsl.ui.build;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.gcore.dsl.ide.workspace.Importers;
import org.gcore.dsl.ide.workspace.Scripts;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.Preferences;
import org.gcore.dsl.ui.Resources;

/** Renews the markers and scripts of the sources that have changed, and of those that import them. */
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = Activator.ID + ".builder";

    public static void rebuildAll() {
        Job.create("Building G-CORE projects", (ICoreRunnable) monitor -> {
                    for (IProject project :
                            ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                        if (Nature.isOn(project)) {
                            project.build(FULL_BUILD, ID, null, monitor);
                        }
                    }
                })
                .schedule();
    }

    /** Gives the projects whose changes it wants to hear of: all, since a path in an IMPORT may lead to any. */
    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IProject[] projects = getProject().getWorkspace().getRoot().getProjects();
        Map<Path, IFile> stale = new LinkedHashMap<>();
        if (kind == FULL_BUILD || getDelta(getProject()) == null) {
            stale.putAll(ProjectFiles.sources(getProject()));
        } else {
            for (IProject project : projects) {
                addChanged(getDelta(project), stale);
            }
            if (!stale.isEmpty()) {
                Map<Path, IFile> all =
                        ProjectFiles.sources(getProject().getWorkspace().getRoot());
                Importers.of(stale.keySet(), all.keySet(), Resources::read)
                        .forEach(path -> stale.put(path, all.get(path)));
            }
            stale.values().removeIf(file -> !file.getProject().equals(getProject()));
        }
        SubMonitor progress = SubMonitor.convert(monitor, "Compiling G-CORE", stale.size());
        try {
            for (Map.Entry<Path, IFile> source : stale.entrySet()) {
                progress.split(1);
                renew(source.getKey(), source.getValue());
            }
        } catch (OperationCanceledException e) {
            forgetLastBuiltState();
            throw e;
        }
        return projects;
    }

    private static void addChanged(IResourceDelta root, Map<Path, IFile> changed) throws CoreException {
        if (root == null) {
            return;
        }
        root.accept(delta -> {
            if (delta.getResource() instanceof IFile file) {
                boolean edited = delta.getKind() != IResourceDelta.CHANGED
                        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.ENCODING)) != 0;
                // A script that was deleted, or somebody's own file that stood in its place, is made anew.
                boolean scriptGone = delta.getKind() == IResourceDelta.REMOVED
                        && ProjectFiles.isScript(file)
                        && ProjectFiles.sourceOf(file).exists();
                IFile source = scriptGone ? ProjectFiles.sourceOf(file) : file;
                if (edited && ProjectFiles.isSource(source)) {
                    Resources.path(source).ifPresent(path -> changed.put(path, source));
                }
            }
            return true;
        });
    }

    private static void renew(Path path, IFile source) throws CoreException {
        String problem = null;
        if (Preferences.settings().generateOnSave()) {
            Scripts.Outcome outcome = Activator.services()
                    .with(workspace -> Scripts.renew(path, Resources::read, workspace.settings()::targetOf))
                    .join();
            problem = outcome.problem();
            IFile script = Resources.file(outcome.script()).orElse(null);
            if (script != null && problem == null) {
                adopt(script, outcome.script());
            }
        }
        if (source.exists()) {
            Markers.renew(source, path);
            Markers.setScriptProblem(source, problem);
        }
    }

    /** Shows Eclipse what was done to a script's file. */
    private static void adopt(IFile script, Path path) throws CoreException {
        script.refreshLocal(IResource.DEPTH_ZERO, null);
        if (script.exists() && ProjectFiles.isOurs(path)) {
            script.setDerived(true, null);
            if (!StandardCharsets.UTF_8.name().equalsIgnoreCase(script.getCharset())) {
                script.setCharset(StandardCharsets.UTF_8.name(), null);
            }
        }
    }

    /** Removes no script that the next build would not bring back, but for those whose sources are gone. */
    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Markers.clear(getProject());
        if (Preferences.settings().generateOnSave()) {
            for (Map.Entry<Path, IFile> script :
                    ProjectFiles.scripts(getProject()).entrySet()) {
                IFile file = script.getValue();
                // A copy that the user has made of a script has our header, too.
                if ((file.isDerived() || ProjectFiles.sourceOf(file).exists())
                        && ProjectFiles.isOurs(script.getKey())) {
                    file.delete(true, null);
                }
            }
        }
    }
}
