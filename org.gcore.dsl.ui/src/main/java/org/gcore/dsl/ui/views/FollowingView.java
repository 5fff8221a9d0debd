package org.gcore.dsl.ui.views;

import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.gcore.dsl.ui.editor.Session;

/** A view of the source in the active editor. */
abstract class FollowingView extends ViewPart implements IPartListener2 {
    private Session followed;
    private Runnable following = () -> {};

    /** Gives what ends the following. */
    abstract Runnable follow(Session session);

    abstract void showNoSource();

    /** Once the view's controls are there. */
    final void startFollowing() {
        showNoSource();
        getSite().getPage().addPartListener(this);
        followActiveEditor();
    }

    private void followActiveEditor() {
        Session session = Session.of(getSite().getPage().getActiveEditor()).orElse(null);
        if (session != followed) {
            following.run();
            followed = session;
            following = session == null ? () -> {} : follow(session);
            if (session == null) {
                showNoSource();
            }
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
    public void dispose() {
        getSite().getPage().removePartListener(this);
        following.run();
        super.dispose();
    }
}
