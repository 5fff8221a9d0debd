package org.gcore.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ui.Activator;
import org.gcore.dsl.ui.Resources;

/**
 * A viewer that shows a source. When typing pauses, it works out what each follower needs off the UI thread, and hands
 * that over if the text is still the same. All of its methods are for the UI thread.
 */
public final class Session implements ITextInputListener, IDocumentListener {
    private static final int PAUSE_MILLIS = 250;

    private record Follower<T>(Function<Analysis, T> service, Consumer<T> show) {
        Runnable compute(Analysis analysis) {
            T answer = service.apply(analysis);
            return () -> show.accept(answer);
        }
    }

    private final ITextViewer viewer;
    private final Display display;
    private final List<Follower<?>> followers = new ArrayList<>();
    private final Runnable refresh = this::refresh;
    private final Runnable onOutsideChange = this::refreshFromAnyThread;
    private IDocument document;
    private Path file;
    private long edits;
    private long announcedEdits;

    private Session(ITextViewer viewer) {
        this.viewer = viewer;
        display = viewer.getTextWidget().getDisplay();
        viewer.addTextInputListener(this);
        Activator.services().addListener(onOutsideChange);
        viewer.getTextWidget().addDisposeListener(event -> {
            Activator.services().removeListener(onOutsideChange);
            setDocument(null);
        });
        setDocument(viewer.getDocument());
        // The editor is not complete yet.
        display.asyncExec(() -> Editors.introduce(this));
    }

    static Session of(ITextViewer viewer) {
        if (viewer.getTextWidget().getData(Activator.ID) == null) {
            viewer.getTextWidget().setData(Activator.ID, new Session(viewer));
        }
        return (Session) viewer.getTextWidget().getData(Activator.ID);
    }

    /** Empty for any other part than an editor of a source. */
    public static Optional<Session> of(IWorkbenchPart part) {
        return Optional.ofNullable(part instanceof ITextEditor ? part.getAdapter(ITextOperationTarget.class) : null)
                .filter(ITextViewer.class::isInstance)
                .map(viewer -> ((ITextViewer) viewer).getTextWidget())
                .map(widget -> (Session) widget.getData(Activator.ID));
    }

    public ITextViewer viewer() {
        return viewer;
    }

    public IDocument document() {
        return document;
    }

    public int caret() {
        return viewer.getSelectedRange().x;
    }

    public <T> CompletableFuture<T> ask(Function<Analysis, T> service) {
        return Activator.services().ask(document, service);
    }

    /** Gives what ends the following. */
    public <T> Runnable follow(Function<Analysis, T> service, Consumer<T> show) {
        Follower<T> follower = new Follower<>(service, show);
        followers.add(follower);
        display.timerExec(1, refresh);
        return () -> followers.remove(follower);
    }

    /** Shows the answer, unless the text changes before it is there. */
    public <T> void once(Function<Analysis, T> service, Consumer<T> show) {
        long asked = edits;
        if (document != null) {
            ask(service).whenComplete((answer, failure) -> {
                if (failure != null) {
                    Activator.log(failure);
                } else if (!display.isDisposed()) {
                    display.asyncExec(() ->
                            Optional.of(asked).filter(count -> count == edits).ifPresent(same -> show.accept(answer)));
                }
            });
        }
    }

    private void refresh() {
        for (Follower<?> follower : followers) {
            once(
                    follower::compute,
                    update -> Optional.of(follower).filter(followers::contains).ifPresent(still -> update.run()));
        }
        if (announcedEdits != edits && document != null) {
            announcedEdits = edits;
            Activator.services().typed(onOutsideChange);
        }
    }

    private void refreshFromAnyThread() {
        if (!display.isDisposed()) {
            display.asyncExec(() -> display.timerExec(PAUSE_MILLIS, refresh));
        }
    }

    private void setDocument(IDocument fresh) {
        if (document != null) {
            document.removeDocumentListener(this);
            Activator.services().closed(file);
        }
        document = fresh;
        edits++;
        if (document != null) {
            document.addDocumentListener(this);
            file = Resources.pathOf(document);
            Activator.services().opened(file);
            display.timerExec(1, refresh);
        }
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument old, IDocument fresh) {
        setDocument(null);
    }

    @Override
    public void inputDocumentChanged(IDocument old, IDocument fresh) {
        setDocument(fresh);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        edits++;
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        refreshFromAnyThread();
    }
}
