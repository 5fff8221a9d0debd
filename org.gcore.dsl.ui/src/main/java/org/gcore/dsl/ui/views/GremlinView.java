package org.gcore.dsl.ui.views;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.gcore.dsl.ide.services.Gremlin;
import org.gcore.dsl.ui.editor.Palette;
import org.gcore.dsl.ui.editor.Session;

/** The script of the source in the active editor, as it is typed. */
public final class GremlinView extends ViewPart implements IPartListener2 {
    private static final String NO_SOURCE = "// The Gremlin of the G-CORE file in the active editor shows here.";

    private StyledText text;
    private Session followed;
    private Runnable following = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setText(NO_SOURCE);

        getSite().getPage().addPartListener(this);
        followActiveEditor();
    }

    private void followActiveEditor() {
        Session session = Session.of(getSite().getPage().getActiveEditor()).orElse(null);
        if (session != followed) {
            following.run();
            followed = session;
            following = session == null ? () -> {} : session.follow(Gremlin::of, this::show);
            show(session == null ? NO_SOURCE : "");
        }
    }

    private void show(String script) {
        if (!text.isDisposed() && !script.equals(text.getText())) {
            int top = text.getTopIndex();
            text.setText(script);
            text.setStyleRanges(GremlinColours.of(script, Palette.isDark(text)));
            text.setTopIndex(top);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        followActiveEditor();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        followActiveEditor();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        followActiveEditor();
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        following.run();
        super.dispose();
    }
}
