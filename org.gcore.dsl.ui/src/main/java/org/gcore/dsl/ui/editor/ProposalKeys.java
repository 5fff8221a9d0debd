package org.gcore.dsl.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Widget;
import org.gcore.dsl.ide.services.Triggers;

/**
 * The keys of a list of proposals that opened by itself. Enter ends the line unless an entry was chosen with the arrows,
 * and Tab takes the entry. The platform's list would take Enter for itself, before any listener of the editor.
 */
public final class ProposalKeys extends SessionReconciler implements ICompletionListener {
    private static final int SETTLING_MILLIS = 500;

    private boolean listed;
    private boolean chosen;

    /** Whether the next list is opened by a sign, and not by the user. */
    private boolean unasked;

    private long keys;

    @Override
    Runnable start(Session session) {
        SourceViewer viewer = (SourceViewer) session.viewer();
        Display display = viewer.getTextWidget().getDisplay();
        Listener filter = event -> {
            if (event.widget == viewer.getTextWidget()) {
                pressed(event, session);
            }
        };
        display.addFilter(SWT.KeyDown, filter);
        // The editor gets its content assistant after its reconcilers.
        display.asyncExec(() -> Optional.ofNullable(viewer.getContentAssistantFacade())
                .ifPresent(assistant -> assistant.addCompletionListener(this)));
        return () -> display.removeFilter(SWT.KeyDown, filter);
    }

    private void pressed(Event key, Session session) {
        keys++;
        if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
            chosen = true;
        } else if (!chosen && (key.character == SWT.CR || key.character == SWT.LF)) {
            closeList(key.widget);
        } else if (listed && key.character == SWT.TAB && key.stateMask == 0 && isListVisible(key.display)) {
            key.keyCode = SWT.CR;
            key.character = SWT.CR;
        } else if (Triggers.SIGNS.indexOf(key.character) >= 0) {
            char sign = key.character;
            chosen = false;
            key.display.asyncExec(() -> proposeAfter(sign, session, 2));
        }
    }

    private void closeList(Widget editor) {
        if (listed) {
            Event escape = new Event();
            escape.keyCode = SWT.ESC;
            escape.character = SWT.ESC;
            editor.notifyListeners(SWT.KeyDown, escape);
        }
    }

    private static boolean isListVisible(Display display) {
        return Stream.of(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .flatMap(shell -> Stream.of(shell.getChildren()))
                .anyMatch(child -> child instanceof Table list
                        && list.getSelectionCount() > 0
                        && list.getSelection()[0].getData() instanceof Insertion);
    }

    /**
     * The platform opens no list while that of the word before the sign is open, even if that is empty and hidden. If that
     * one is still being computed, its end may close ours, which is then opened again.
     */
    private void proposeAfter(char sign, Session session, int retries) {
        if (session.document() != null) {
            int caret = session.caret();
            session.once(analysis -> Triggers.after(sign, analysis, caret).all().isEmpty(), none -> {
                if (!none && session.caret() == caret) {
                    closeList(session.viewer().getTextWidget());
                    unasked = true;
                    ((SourceViewer) session.viewer()).doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
                    unasked = false;
                    long before = keys;
                    Display.getCurrent().timerExec(SETTLING_MILLIS, () -> {
                        boolean untouched = keys == before && session.document() != null && session.caret() == caret;
                        if (retries > 0 && untouched && !isListVisible(Display.getCurrent())) {
                            proposeAfter(sign, session, retries - 1);
                        }
                    });
                }
            });
        }
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        listed = true;
        chosen = !event.isAutoActivated && !unasked;
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {
        listed = false;
    }

    @Override
    public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
        // The list also selects by itself, so this tells nothing of the user's choice.
    }
}
