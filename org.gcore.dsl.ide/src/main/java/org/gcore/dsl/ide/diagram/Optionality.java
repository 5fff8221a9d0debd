package org.gcore.dsl.ide.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.Or;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/** Moves a part of a MATCH into an OPTIONAL block, or such a block back into the first. */
final class Optionality {
    private final QueryText text;
    private final Block first;

    private Optionality(QueryText text) {
        this.text = text;
        first = text.match.getBlocks().get(0);
    }

    static void toggle(QueryText text, Figure figure) {
        Optionality moves = new Optionality(text);
        if (figure.block() == moves.first) {
            moves.makeOptional(figure);
        } else {
            moves.makeRequired(figure.block());
        }
    }

    private void makeRequired(Block block) {
        int end = QueryText.end(first.getPatterns().get(first.getPatterns().size() - 1));
        String patterns = block.getPatterns().stream().map(QueryText::copy).collect(Collectors.joining(", "));
        text.insert(end, "," + text.spaceBefore(end, patterns) + patterns);
        if (block.getWhere() != null) {
            String where = QueryText.copy(block.getWhere());
            new Additions(text).and(first, block.getWhere() instanceof Or ? "(" + where + ")" : where);
        }
        text.remove(List.of(block), any -> true, 1);
    }

    /** With all that the first node reaches only through it, and the conditions on those. */
    private void makeOptional(Figure part) {
        List<Figure> own = text.figures.stream()
                .filter(figure -> figure.block() == first && !figure.isInCondition())
                .toList();
        Figure root = own.stream()
                .filter(figure -> !figure.isLink()
                        && figure != part
                        && reached(part.isLink() ? part.source() : part, own, null)
                                .contains(figure))
                .findFirst()
                .orElse(null);
        Set<Figure> moved = reached(part.isLink() ? part.source() : part, own, null);
        if (root != null) {
            moved.removeAll(reached(root, own, part));
        }
        Set<EObject> places = moved.stream()
                .flatMap(figure -> figure.places().stream())
                .filter(place -> place.eContainer().eContainer() == first && place.eContainer() instanceof MatchPattern)
                .collect(Collectors.toSet());
        Set<Symbol> variables = places.stream()
                .flatMap(place -> Syntax.all(place, Var.class).stream())
                .filter(variable -> text.names.declares(variable))
                .map(text.names::symbol)
                .collect(Collectors.toSet());
        List<Expression> conditions = QueryText.conditions(first).stream()
                .filter(condition -> !Collections.disjoint(text.names.symbolsIn(condition), variables))
                .toList();
        String patterns = first.getPatterns().stream()
                .flatMap(pattern -> pieces(pattern, places).stream())
                .collect(Collectors.joining(", "));
        if (!new Removal(text).inBlocks(places, conditions::contains)) {
            throw new Gestures.Refusal("A MATCH needs some part that is not optional.");
        }
        String where = conditions.stream().map(QueryText::copy).collect(Collectors.joining(" AND "));
        text.insert(
                text.afterLine(QueryText.end(text.match)),
                text.beforeClause() + "OPTIONAL " + patterns + (where.isEmpty() ? "" : " WHERE " + where));
    }

    /** The nodes and links that are connected to a node without passing {@code cut}, which may be null. */
    private static Set<Figure> reached(Figure start, List<Figure> figures, Figure cut) {
        Set<Figure> reached = new HashSet<>(Set.of(start));
        for (int size = 0; size < reached.size(); ) {
            size = reached.size();
            figures.stream()
                    .filter(Figure::isLink)
                    .map(link -> List.of(link, link.source(), link.target()))
                    .filter(joined ->
                            joined.stream().noneMatch(each -> each == cut) && !Collections.disjoint(joined, reached))
                    .forEach(reached::addAll);
        }
        return reached;
    }

    /** The stretches of a chain that move. An end that stays is there by its name. */
    private List<String> pieces(MatchPattern pattern, Set<EObject> moved) {
        List<ElementPattern> parts = Syntax.elements(pattern);
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        for (int i = 0; i < parts.size(); i += 2) {
            ElementPattern node = parts.get(i);
            boolean goesOn = i + 1 < parts.size() && moved.contains(parts.get(i + 1));
            if (moved.contains(node)) {
                piece.append(QueryText.copy(node));
            } else if (goesOn || !piece.isEmpty()) {
                Figure stays = text.figures.stream()
                        .filter(figure -> figure.places().contains(node))
                        .findFirst()
                        .orElseThrow();
                piece.append('(').append(text.nameOf(stays)).append(')');
            }
            if (goesOn) {
                piece.append(QueryText.copy(parts.get(i + 1)));
            } else if (!piece.isEmpty()) {
                pieces.add(piece + Additions.on(pattern));
                piece.setLength(0);
            }
        }
        return pieces;
    }
}
