package org.gcore.dsl.ide.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.FloatLiteral;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.SourceFile;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;

/** Cuts a parsed source into pieces. */
final class Pieces {
    private Pieces() {}

    static List<Piece> of(SourceFile file, String text) {
        Map<Integer, Integer> wholes = wholes(file);
        List<Piece> pieces = new ArrayList<>();
        List<Piece.Comment> comments = new ArrayList<>();
        int end = 0;
        for (ILeafNode leaf : NodeModelUtils.getNode(file).getRootNode().getLeafNodes()) {
            int start = leaf.getTotalOffset();
            if (start < end
                    || leaf.getTotalLength() == 0
                    || leaf.isHidden() && !leaf.getText().startsWith("/")) {
                continue;
            }
            int breaks = (int) (text.substring(end, start) + ".").lines().count() - 1;
            end = wholes.getOrDefault(start, leaf.getTotalEndOffset());
            if (leaf.isHidden()) {
                comments.add(new Piece.Comment(leaf.getText(), breaks));
            } else {
                String sign = wholes.containsKey(start) ? "" : sign(leaf);
                pieces.add(new Piece(
                        sign.isEmpty() ? text.substring(start, end) : sign,
                        sign,
                        leaf.getSemanticElement(),
                        start,
                        end,
                        comments,
                        breaks));
                comments = new ArrayList<>();
            }
        }
        pieces.add(new Piece("", "", file, text.length(), text.length(), comments, 0));
        return pieces;
    }

    /** The ends of what stays as it is written, by their starts. A column with no alias is named by its very text. */
    private static Map<Integer, Integer> wholes(SourceFile file) {
        return Stream.<EObject>concat(
                        Syntax.all(file, FloatLiteral.class).stream(),
                        Syntax.all(file, Select.class).stream()
                                .flatMap(select -> select.getItems().stream())
                                .filter(item -> item.getAlias() == null))
                .map(Region::of)
                .collect(Collectors.toMap(Region::offset, Region::end, Math::max));
    }

    private static String sign(ILeafNode leaf) {
        EObject element = leaf.getGrammarElement();
        boolean sign = element instanceof EnumLiteralDeclaration
                || element instanceof Keyword keyword && !TokenText.standsForName(keyword)
                || "|".equals(leaf.getText());
        return sign ? leaf.getText().toUpperCase(Locale.ROOT) : "";
    }
}
