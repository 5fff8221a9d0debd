package org.gcore.dsl.ui.views;

import java.util.Map;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.gcore.dsl.ide.diagram.Diagram;
import org.gcore.dsl.ide.diagram.Diagrams;
import org.gcore.dsl.ide.diagram.Gesture;
import org.gcore.dsl.ide.diagram.Gestures;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ui.Actions;
import org.gcore.dsl.ui.ViewerBrowser;
import org.gcore.dsl.ui.editor.Edits;
import org.gcore.dsl.ui.editor.Session;
import org.gcore.engine.output.ViewerPage;

/** The diagrams of the text at the caret of the active editor. Their gestures edit that text. */
public final class DiagramView extends FollowingView {
    private Control control;
    private ViewerBrowser browser;
    private Session session;
    private String drawn;

    /** As the services' thread reads it. */
    private volatile int caret;

    @Override
    public void createPartControl(Composite parent) {
        browser = ViewerBrowser.ofDiagrams(parent, this::answer).orElse(null);
        if (browser == null) {
            Label note = new Label(parent, SWT.WRAP);
            note.setText("Diagrams need the platform's browser. On Linux, install WebKitGTK.");
            control = note;
        } else {
            control = browser.control();
            getViewSite()
                    .getActionBars()
                    .setGlobalActionHandler(ActionFactory.UNDO.getId(), Actions.of("Undo", this::undo));
            startFollowing();
        }
    }

    @Override
    Runnable follow(Session followed) {
        session = followed;
        caret = session.caret();
        IPostSelectionProvider selections =
                (IPostSelectionProvider) session.viewer().getSelectionProvider();
        ISelectionChangedListener moved = event -> redraw(null);
        selections.addPostSelectionChangedListener(moved);
        Runnable typing = session.follow(this::diagrams, diagrams -> show(diagrams, null));
        return () -> {
            typing.run();
            selections.removePostSelectionChangedListener(moved);
            session = null;
        };
    }

    @Override
    void showNoSource() {
        show("[]", "Open a G-CORE file to see its diagram.");
    }

    private String diagrams(Analysis analysis) {
        return Diagram.json(
                Diagrams.at(analysis, Math.min(caret, analysis.source().text().length())));
    }

    private void redraw(String refusal) {
        if (session != null && session.document() != null) {
            caret = session.caret();
            session.once(this::diagrams, diagrams -> show(diagrams, refusal));
        }
    }

    /** The same diagrams again leave the page as it is, with what is being typed there. */
    private void show(String diagrams, String refusal) {
        if (refusal != null || !diagrams.equals(drawn)) {
            drawn = diagrams;
            browser.show(ViewerPage.expression(Diagram.content(diagrams, refusal)));
        }
    }

    private void answer(Map<String, String> request) {
        if (session == null) {
            return;
        }
        switch (request.get("kind")) {
            case "select" -> select(Integer.parseInt(request.get("start")), Integer.parseInt(request.get("end")));
            case "undo" -> undo();
            default -> perform(Gesture.fromJson(request.get("gesture")));
        }
    }

    private void select(int start, int end) {
        ((ITextEditor) getSite().getPage().getActiveEditor()).selectAndReveal(start, end - start);
    }

    private void undo() {
        if (session != null) {
            session.viewer().getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
        }
    }

    private void perform(Gesture gesture) {
        // This asks a version control system to make a read-only file writable.
        if (getSite().getPage().getActiveEditor() instanceof ITextEditorExtension2 guarded
                && guarded.validateEditorInputState()) {
            Gestures.Edit edit =
                    session.ask(analysis -> Gestures.apply(analysis, gesture)).join();
            if (!edit.replacements().isEmpty()) {
                Edits.apply(session.document(), edit.replacements());
            }
            if (edit.caret() != null) {
                select(edit.caret(), edit.caret());
            }
            redraw(edit.refusal());
        }
    }

    @Override
    public void setFocus() {
        control.setFocus();
    }
}
