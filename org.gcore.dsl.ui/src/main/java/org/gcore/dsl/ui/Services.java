package org.gcore.dsl.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.run.Queries;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Workspace;
import org.gcore.dsl.ui.build.Markers;
import org.gcore.engine.Threads;

/** The editor services of org.gcore.dsl.ide over this Eclipse's files, on the one thread that may use their models. */
public final class Services implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Threads.named("G-CORE services"));
    private final Workspace workspace = new Workspace(Resources::read, this::dataChanged);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final IResourceChangeListener onFiles = event -> listeners.forEach(Runnable::run);
    private final Job remark = Markers.renewalJob();

    /** How many editors show each source. Only for the services' thread. */
    private final Map<String, Integer> editors = new HashMap<>();

    private Queries queries;

    Services() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(onFiles, IResourceChangeEvent.POST_CHANGE);
    }

    /** Runs all jobs of this Eclipse in one worker. */
    public synchronized Queries queries() {
        if (queries == null) {
            try {
                queries = new Queries(Activator.classpath(), List.of(), Connections::logIn);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return queries;
    }

    /** The listener is called, on any thread, when an unchanged text may have other answers than before. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** A graph, or the setting that names it, has changed. */
    void dataChanged() {
        listeners.forEach(Runnable::run);
        remark.schedule();
    }

    public <T> CompletableFuture<T> with(Function<Workspace, T> work) {
        return CompletableFuture.supplyAsync(
                () -> {
                    workspace.setSettings(Preferences.settings());
                    workspace.setRoots(Resources.projectFolders());
                    return work.apply(workspace);
                },
                thread);
    }

    /** Of the document's text as it is now. */
    public <T> CompletableFuture<T> ask(IDocument document, Function<Analysis, T> service) {
        Path file = Resources.pathOf(document);
        String text = document.get();
        return with(any -> service.apply(workspace.analyse(
                editors.containsKey(file.toString())
                        ? workspace.edit(file, text)
                        : new Source(file.toString(), file.resolveSibling(""), text))));
    }

    /** From now on, its unsaved text is what other sources import. */
    public void opened(Path file) {
        with(any -> editors.merge(file.toString(), 1, Integer::sum));
    }

    public void closed(Path file) {
        with(any -> {
            if (editors.computeIfPresent(file.toString(), (name, count) -> count == 1 ? null : count - 1) == null) {
                workspace.close(file.toString());
            }
            return null;
        });
        listeners.forEach(Runnable::run);
    }

    /** Tells the other editors, which may import it. */
    public void typed(Runnable ownListener) {
        listeners.stream().filter(listener -> listener != ownListener).forEach(Runnable::run);
    }

    @Override
    public synchronized void close() {
        Optional.ofNullable(queries).ifPresent(Queries::close);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(onFiles);
        workspace.close();
        remark.cancel();
        thread.shutdown();
    }
}
