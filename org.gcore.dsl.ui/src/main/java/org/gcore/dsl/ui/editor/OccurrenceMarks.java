package org.gcore.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.gcore.dsl.ide.services.Navigation;
import org.gcore.dsl.ide.workspace.Occurrence;

/** Marks the places that name what the caret is on. */
public final class OccurrenceMarks extends SessionReconciler {
    /** The Generic Editor's own, which its preferences and themes colour. */
    private static final String TYPE = "org.eclipse.ui.genericeditor.text";

    private Annotation[] shown = {};

    @Override
    Runnable start(Session session) {
        IPostSelectionProvider selections =
                (IPostSelectionProvider) session.viewer().getSelectionProvider();
        ISelectionChangedListener listener = event -> mark(session);
        selections.addPostSelectionChangedListener(listener);
        Runnable following = session.follow(analysis -> session, this::mark);
        return () -> {
            following.run();
            selections.removePostSelectionChangedListener(listener);
        };
    }

    private void mark(Session session) {
        int caret = session.caret();
        boolean wanted = Platform.getPreferencesService()
                .getBoolean("org.eclipse.ui.genericeditor", "org.eclipse.ui.genericeditor.togglehighlight", true, null);
        session.once(analysis -> wanted ? Navigation.highlights(analysis, caret) : List.<Occurrence>of(), names -> {
            if (session.viewer() instanceof ISourceViewer viewer
                    && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
                Map<Annotation, Position> fresh = new HashMap<>();
                names.forEach(name -> fresh.put(new Annotation(TYPE, false, null), position(name.region())));
                model.replaceAnnotations(shown, fresh);
                shown = fresh.keySet().toArray(Annotation[]::new);
            }
        });
    }
}
