package org.gcore.dsl.diagnostics;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A stretch of a source. */
public record Region(Source source, int offset, int length) {
    public static Region of(EObject object) {
        return of(object, NodeModelUtils.findActualNodeFor(object));
    }

    /** The first value of a feature, or the whole object if it has none. */
    public static Region of(EObject object, EStructuralFeature feature) {
        return of(object, feature, 0);
    }

    public static Region of(EObject object, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(object, feature);
        return index < nodes.size() ? of(object, nodes.get(index)) : of(object);
    }

    private static Region of(EObject object, INode node) {
        return new Region(Source.of(object), node.getOffset(), node.getLength());
    }

    /** With both of its ends, as a caret sees it. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }

    public int end() {
        return offset + length;
    }

    public int line() {
        return source.line(offset);
    }

    public int column() {
        return source.column(offset);
    }

    public String text() {
        return source.text().substring(offset, end());
    }
}
