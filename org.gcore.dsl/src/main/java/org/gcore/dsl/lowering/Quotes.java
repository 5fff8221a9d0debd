package org.gcore.dsl.lowering;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.BasicQuery;

/** Source text for the comments of a script: with its line breaks, without its comments and extra blanks. */
final class Quotes {
    private Quotes() {}

    static String of(String prefix, List<? extends EObject> parts) {
        return prefix + text(parts.stream().flatMap(Quotes::leaves));
    }

    /** SELECT and the clauses after FROM and MATCH. */
    static String withoutMatch(BasicQuery query) {
        List<Region> left = Stream.of(query.getFrom(), query.getMatch())
                .filter(Objects::nonNull)
                .map(Region::of)
                .toList();
        return text(leaves(query)
                .filter(leaf -> left.stream()
                        .allMatch(part -> leaf.getOffset() < part.offset() || leaf.getOffset() >= part.end())));
    }

    private static Stream<ILeafNode> leaves(EObject part) {
        return StreamSupport.stream(
                NodeModelUtils.findActualNodeFor(part).getLeafNodes().spliterator(), false);
    }

    private static String text(Stream<ILeafNode> leaves) {
        StringBuilder text = new StringBuilder();
        String gap = "";
        for (ILeafNode leaf : leaves.toList()) {
            if (leaf.isHidden()) {
                gap = leaf.getText().contains("\n") || gap.contains("\n") ? "\n  " : " ";
            } else {
                text.append(text.isEmpty() ? "" : gap).append(leaf.getText());
                gap = "";
            }
        }
        return text.toString();
    }
}
