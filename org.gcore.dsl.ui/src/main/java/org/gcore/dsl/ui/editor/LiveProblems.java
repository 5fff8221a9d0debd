package org.gcore.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ui.build.Markers;

/** Marks problems as the user types. The builder's markers stay where they still hold, and fade where they do not. */
public final class LiveProblems extends SessionReconciler {
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    private Annotation[] shown = {};

    @Override
    Runnable start(Session session) {
        return session.follow(Problems::of, problems -> {
            if (session.viewer() instanceof ISourceViewer viewer
                    && viewer.getAnnotationModel() instanceof AnnotationModel model) {
                show(problems, model);
            }
        });
    }

    private void show(List<Diagnostic> problems, AnnotationModel model) {
        List<Diagnostic> unmarked = new ArrayList<>(problems);
        List<Annotation> all = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(all::add);
        for (Annotation annotation : all) {
            if (annotation instanceof MarkerAnnotation marker
                    && MarkerUtilities.isMarkerType(marker.getMarker(), Markers.PROBLEM)) {
                Position place = model.getPosition(marker);
                boolean holds = unmarked.removeIf(problem -> problem.region().length() > 0
                        && position(problem.region()).equals(place)
                        && Markers.message(problem).equals(marker.getText()));
                if (holds == marker.isMarkedDeleted() && place != null) {
                    marker.markDeleted(!holds);
                    model.modifyAnnotationPosition(marker, place);
                }
            }
        }
        Map<Annotation, Position> fresh = new HashMap<>();
        unmarked.forEach(problem -> fresh.put(annotation(problem), visible(problem.region())));
        model.replaceAnnotations(shown, fresh);
        shown = fresh.keySet().toArray(Annotation[]::new);
    }

    private static Annotation annotation(Diagnostic problem) {
        return new Annotation(problem.isError() ? ERROR : WARNING, false, Markers.message(problem));
    }

    /** An error at the end of the text has no length, so the character before it gets the squiggle. */
    private static Position visible(Region region) {
        return region.length() == 0 && region.offset() > 0 ? new Position(region.offset() - 1, 1) : position(region);
    }
}
