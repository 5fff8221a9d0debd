package org.gcore.dsl.ui;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.diagnostics.TextFiles;

/** Between Eclipse's resources and documents, and the plain paths that the language knows. */
public final class Resources {
    private Resources() {}

    /** In the encoding that Eclipse has for the file. */
    public static Source read(Path path) throws IOException {
        IFile file = file(path).orElse(null);
        if (file == null) {
            return Source.read(path);
        }
        try {
            return new Source(
                    path.toString(),
                    path.resolveSibling(""),
                    TextFiles.decode(Files.readAllBytes(path), Charset.forName(file.getCharset())));
        } catch (CoreException | IllegalArgumentException e) {
            throw new IOException("its encoding is not known: " + e.getMessage(), e);
        }
    }

    /** Empty for a path outside all open projects. The file need not exist. */
    public static Optional<IFile> file(Path path) {
        return Optional.ofNullable(ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(path)))
                .filter(file -> file.getProject().isOpen());
    }

    /** Empty for a resource that is not on the local file system. */
    public static Optional<Path> path(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** A document with no local file, such as an old revision, gets a made-up path that is its own. */
    public static Path pathOf(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        URI location = buffer == null || buffer.getFileStore() == null
                ? null
                : buffer.getFileStore().toURI();
        return location != null && "file".equals(location.getScheme())
                ? URIUtil.toFile(location).toPath()
                : Path.of("untitled-" + System.identityHashCode(document) + ".gcore")
                        .toAbsolutePath();
    }

    static List<Path> projectFolders() {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .flatMap(project -> path(project).stream())
                .toList();
    }

    /** Opens the file of a source, inside the workspace or not, and selects a stretch of it. */
    public static void reveal(String sourceName, int offset, int length) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            IEditorPart editor =
                    IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().fromLocalFile(new File(sourceName)));
            Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class))
                    .ifPresent(text -> text.selectAndReveal(offset, length));
        } catch (PartInitException e) {
            Activator.log(e);
        }
    }
}
