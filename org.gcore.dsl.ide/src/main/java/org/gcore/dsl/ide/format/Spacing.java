package org.gcore.dsl.ide.format;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.Bounds;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Cast;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructLink;
import org.gcore.dsl.model.Index;
import org.gcore.dsl.model.KeyDeclaration;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.Minus;
import org.gcore.dsl.model.Parameter;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Regex;
import org.gcore.dsl.model.RegexEdge;
import org.gcore.dsl.model.RegexPlus;
import org.gcore.dsl.model.RegexUnion;
import org.gcore.dsl.model.TypeLink;
import org.gcore.dsl.model.ValueRange;

/** Whether a blank stands between two pieces of a line. */
final class Spacing {
    /** Pairs of characters that the lexer would read as one token. */
    private static final Set<String> MERGING = Set.of("//", "/*", "->", "<=", ">=", "<>", "!=", ":=", "..", "``");

    private Spacing() {}

    static boolean isSpaced(Piece left, Piece right) {
        if (left.text().isEmpty() || right.text().isEmpty()) {
            return false;
        }
        String meeting =
                left.text().substring(left.text().length() - 1) + right.text().charAt(0);
        boolean bareParameter = left.is("?") && left.owner() instanceof Parameter && right.owner() != left.owner();
        return MERGING.contains(meeting)
                || !right.shown().equals(right.text()) && !left.is("(", "[", "{")
                || !(holdsNext(left) && !bareParameter || clingsBack(left, right));
    }

    private static boolean holdsNext(Piece left) {
        EObject owner = left.owner();
        return left.is("(", "[", "{", ".", "..", ":", "~", "@")
                || isArrow(left)
                || left.is("<") && (owner instanceof PathPattern || owner instanceof PathClause)
                || left.is("|") && (owner instanceof LabelChoice || owner instanceof KeyDeclaration)
                || left.is("-") && (owner instanceof Minus || owner instanceof ValueRange)
                || left.is("=") && owner instanceof ConstructElement
                || left.is("?") && owner instanceof Parameter;
    }

    private static boolean clingsBack(Piece left, Piece right) {
        EObject owner = right.owner();
        return switch (right.sign()) {
            case ")", "]", "}", ",", ";", ".", ".." -> true;
            case "(" -> (owner instanceof Call || owner instanceof Cast) && left.owner() == owner;
            case "[" -> owner instanceof Index;
            case "{" -> owner instanceof Bounds;
            case ":" ->
                !(owner.eContainer() instanceof RegexEdge
                        || owner instanceof ConstructElement element
                                && !element.getGroup().isEmpty()
                                && left.owner() != owner);
            case "|" -> owner instanceof LabelChoice || owner instanceof KeyDeclaration;
            case "=" -> owner instanceof ConstructElement;
            case ">" -> !(owner instanceof Comparison);
            case "<" -> isArrow(right);
            // ":a+ :b" draws a warning, which a blank would hide.
            case "+" ->
                owner instanceof RegexPlus
                        || owner instanceof RegexUnion union
                                && left.end() == right.offset()
                                && right.end() < Region.of(union.getRight()).offset();
            case "*", "?", "^", "!" -> owner instanceof Regex;
            default -> isArrow(right);
        };
    }

    /** The signs that draw an edge or path, but for the brackets around a regex. */
    private static boolean isArrow(Piece piece) {
        boolean link = piece.owner() instanceof Link
                || piece.owner() instanceof ConstructLink
                || piece.owner() instanceof TypeLink;
        return link
                && (piece.is("-", "->", "/")
                        || piece.is("<") && Region.of(piece.owner()).offset() == piece.offset());
    }
}
