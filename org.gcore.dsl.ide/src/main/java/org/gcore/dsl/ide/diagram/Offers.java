package org.gcore.dsl.ide.diagram;

import java.util.List;
import org.gcore.dsl.ide.workspace.Catalog;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.GraphTypes;
import org.gcore.dsl.types.ObjectTypes;

/** The labels and keys that the graph's type, or else its data, has for the figures of a MATCH. */
record Offers(GraphTypes types) {
    static Offers of(Model model) {
        return new Offers(new Catalog(model).types());
    }

    List<String> nodeLabels(Figure any) {
        return List.copyOf(types.readBy(any.first()).of(Type.NODE).labels());
    }

    /** Of the edges that can lead from the one to the other. */
    List<String> edgeLabels(Figure source, Figure target) {
        return List.copyOf(between(source, target).labels());
    }

    List<String> labels(Figure figure) {
        if (!figure.isLink()) {
            return nodeLabels(figure);
        }
        ObjectTypes along = between(figure.source(), figure.target());
        boolean directed = Figure.pointsLeft(figure.first()) != Figure.pointsRight(figure.first());
        return List.copyOf((directed ? along : along.or(between(figure.target(), figure.source()))).labels());
    }

    /** What it can be, by its labels alone. */
    ObjectTypes objects(Figure figure) {
        return types.readBy(figure.first()).of(Origins.kind(figure.first())).fitting(figure.labels());
    }

    private ObjectTypes between(Figure source, Figure target) {
        return types.readBy(source.first())
                .of(Type.EDGE)
                .where(edge ->
                        edge.sources().meets(objects(source)) && edge.targets().meets(objects(target)));
    }
}
