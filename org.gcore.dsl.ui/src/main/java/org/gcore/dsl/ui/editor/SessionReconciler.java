package org.gcore.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.gcore.dsl.diagnostics.Region;

/** The Generic Editor's hook for whatever follows the text. The session does the reconciling. */
abstract class SessionReconciler implements IReconciler {
    private Runnable end;

    /** Gives what ends it. */
    abstract Runnable start(Session session);

    @Override
    public final void install(ITextViewer viewer) {
        end = start(Session.of(viewer));
    }

    @Override
    public final void uninstall() {
        if (end != null) {
            end.run();
            end = null;
        }
    }

    @Override
    public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    static Position position(Region region) {
        return new Position(region.offset(), region.length());
    }
}
