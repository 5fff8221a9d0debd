package org.gcore.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.services.Folding;
import org.gcore.dsl.ide.workspace.Analysis;

/** Keeps the fold marks in step with the text. One that is still right stays, and so stays collapsed. */
public final class Folds extends SessionReconciler {
    @Override
    Runnable start(Session session) {
        return session.follow(Folds::positions, positions -> {
            if (session.viewer() instanceof ProjectionViewer viewer && viewer.getProjectionAnnotationModel() != null) {
                show(positions, viewer.getProjectionAnnotationModel());
            }
        });
    }

    /** Eclipse folds whole lines, with their ends. */
    private static Set<Position> positions(Analysis analysis) {
        Source source = analysis.source();
        return Folding.of(analysis).stream()
                .map(Folding.Fold::region)
                .map(region -> {
                    int start = source.lineStart(region.offset());
                    return new Position(start, source.offsetOfPosition(source.line(region.end()), 0) - start);
                })
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static void show(Set<Position> positions, ProjectionAnnotationModel model) {
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!positions.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        model.modifyAnnotations(
                gone.toArray(Annotation[]::new),
                positions.stream()
                        .collect(Collectors.toMap(position -> new ProjectionAnnotation(), position -> position)),
                null);
    }
}
