package org.gcore.dsl.ui.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.dsl.ui.Activator;

/** The entries of the Problems view, for sources as they are saved. */
public final class Markers {
    public static final String PROBLEM = Activator.ID + ".problem";
    private static final String SCRIPT_PROBLEM = Activator.ID + ".scriptProblem";

    private Markers() {}

    /** For when a graph has been read: the warnings about labels and keys depend on it. */
    public static Job renewalJob() {
        Job job = new WorkspaceJob("Checking G-CORE against the data") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
                for (Map.Entry<Path, IFile> source : ProjectFiles.sources(
                                ResourcesPlugin.getWorkspace().getRoot())
                        .entrySet()) {
                    if (!monitor.isCanceled() && Nature.isOn(source.getValue().getProject())) {
                        renew(source.getValue(), source.getKey());
                    }
                }
                return Status.OK_STATUS;
            }
        };
        job.setRule(ResourcesPlugin.getWorkspace().getRuleFactory().buildRule());
        job.setSystem(true);
        return job;
    }

    /** On one line, as the Problems view needs it. */
    public static String message(Diagnostic problem) {
        return Problems.describe(problem).replace("\n", "; ");
    }

    static void renew(IFile source, Path path) throws CoreException {
        List<Map<String, Object>> markers = Activator.services()
                .with(workspace -> attributes(workspace, path))
                .join();
        List<Map<String, Object>> old = new ArrayList<>();
        for (IMarker marker : source.findMarkers(PROBLEM, false, IResource.DEPTH_ZERO)) {
            old.add(marker.getAttributes());
        }
        if (!new HashSet<>(old).equals(new HashSet<>(markers))) {
            source.deleteMarkers(PROBLEM, false, IResource.DEPTH_ZERO);
            for (Map<String, Object> attributes : markers) {
                source.createMarker(PROBLEM, attributes);
            }
        }
    }

    private static List<Map<String, Object>> attributes(Workspace workspace, Path path) {
        try {
            return Problems.of(workspace.analyseSaved(path)).stream()
                    .map(problem -> Map.<String, Object>of(
                            IMarker.MESSAGE, message(problem),
                            IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.LINE_NUMBER, problem.region().line(),
                            IMarker.CHAR_START, problem.region().offset(),
                            IMarker.CHAR_END, problem.region().end()))
                    .toList();
        } catch (IOException e) {
            return List.of(Map.of(
                    IMarker.MESSAGE,
                    "cannot read this file: " + TextFiles.reason(e),
                    IMarker.SEVERITY,
                    IMarker.SEVERITY_ERROR,
                    IMarker.LINE_NUMBER,
                    e instanceof TextFiles.NotText bad ? bad.line() : 1));
        }
    }

    /** Null for none. */
    static void setScriptProblem(IFile source, String problem) throws CoreException {
        source.deleteMarkers(SCRIPT_PROBLEM, false, IResource.DEPTH_ZERO);
        if (problem != null) {
            source.createMarker(
                    SCRIPT_PROBLEM,
                    Map.of(
                            IMarker.MESSAGE,
                            problem,
                            IMarker.SEVERITY,
                            IMarker.SEVERITY_WARNING,
                            IMarker.LINE_NUMBER,
                            1));
        }
    }

    static void clear(IProject project) throws CoreException {
        project.deleteMarkers(PROBLEM, false, IResource.DEPTH_INFINITE);
        project.deleteMarkers(SCRIPT_PROBLEM, false, IResource.DEPTH_INFINITE);
    }
}
