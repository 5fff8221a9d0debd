package org.gcore.dsl.ui.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.gcore.dsl.ui.Resources;
import org.gcore.engine.GeneratedFile;

/** The sources and scripts among a project's resources. */
final class ProjectFiles {
    private ProjectFiles() {}

    /** Not a copy that another builder has put into its output folder. */
    static boolean isSource(IFile file) {
        return "gcore".equalsIgnoreCase(file.getFileExtension()) && !file.isDerived(IResource.CHECK_ANCESTORS);
    }

    static boolean isScript(IFile file) {
        return "groovy".equals(file.getFileExtension());
    }

    static IFile sourceOf(IFile script) {
        return script.getWorkspace()
                .getRoot()
                .getFile(script.getFullPath().removeFileExtension().addFileExtension("gcore"));
    }

    /** A file that cannot be read is nobody's to touch. */
    static boolean isOurs(Path script) {
        try {
            return GeneratedFile.isGenerated(script);
        } catch (IOException e) {
            return false;
        }
    }

    static Map<Path, IFile> sources(IContainer container) throws CoreException {
        return files(container, ProjectFiles::isSource);
    }

    static Map<Path, IFile> scripts(IContainer container) throws CoreException {
        return files(container, ProjectFiles::isScript);
    }

    private static Map<Path, IFile> files(IContainer container, Predicate<IFile> wanted) throws CoreException {
        Map<Path, IFile> found = new LinkedHashMap<>();
        container.accept(resource -> {
            if (resource instanceof IFile file && wanted.test(file)) {
                Resources.path(file).ifPresent(path -> found.put(path, file));
            }
            return resource.isAccessible();
        });
        return found;
    }
}
