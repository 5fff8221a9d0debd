package org.gcore.dsl.ui.views;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.gcore.dsl.ide.services.Gremlin;
import org.gcore.dsl.ui.editor.Palette;
import org.gcore.dsl.ui.editor.Session;

/** The script of the source in the active editor, as it is typed. */
public final class GremlinView extends FollowingView {
    private StyledText text;

    @Override
    public void createPartControl(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        startFollowing();
    }

    @Override
    Runnable follow(Session session) {
        show("");
        return session.follow(Gremlin::of, this::show);
    }

    @Override
    void showNoSource() {
        show("// The Gremlin of the G-CORE file in the active editor shows here.");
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
    public void setFocus() {
        text.setFocus();
    }
}
