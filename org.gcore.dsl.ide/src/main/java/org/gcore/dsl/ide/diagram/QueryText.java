package org.gcore.dsl.ide.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.ide.Language;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.model.And;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Tokens;

/** A query's text, and the small changes to it that one gesture makes. What is removed leaves its comments behind. */
final class QueryText {
    private static final int WIDTH = 100;

    final Analysis analysis;
    final Names names;
    final BasicQuery query;
    final Match match;
    final List<Figure> figures;

    private final String text;
    private final List<Replacement> changes = new ArrayList<>();
    private final Map<Figure, String> given = new HashMap<>();

    QueryText(Analysis analysis, BasicQuery query) {
        this.analysis = analysis;
        this.query = query;
        names = analysis.model().names();
        match = query.getMatch();
        figures = Figure.of(match, names);
        text = analysis.source().text();
    }

    /** The operands of the ANDs of all blocks. */
    static List<Expression> conditions(Match match) {
        return match.getBlocks().stream()
                .flatMap(block -> conditions(block).stream())
                .toList();
    }

    static List<Expression> conditions(Block block) {
        return block.getWhere() instanceof And and
                ? and.getOperands()
                : Stream.ofNullable(block.getWhere()).toList();
    }

    /** Without comments, and with one blank for any space between tokens. */
    static String oneLine(String written) {
        StringBuilder line = new StringBuilder();
        int end = 0;
        for (Tokens.Item token : Language.TOKENS.of(written)) {
            line.append(token.offset() > end && !line.isEmpty() ? " " : "").append(token.text());
            end = token.end();
        }
        return line.toString();
    }

    static String copy(EObject part) {
        return oneLine(Region.of(part).text());
    }

    static int start(EObject part) {
        return Region.of(part).offset();
    }

    static int end(EObject part) {
        return Region.of(part).end();
    }

    static String lineEnd(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** Without comments. */
    List<Tokens.Item> tokens(int start, int end) {
        return analysis.tokens().stream()
                .filter(token -> !token.isComment() && token.offset() >= start && token.end() <= end)
                .toList();
    }

    void insert(int offset, String more) {
        changes.add(Replacement.insertion(offset, more));
    }

    void replace(int start, int end, String fresh) {
        StringBuilder kept = new StringBuilder(fresh);
        for (Tokens.Item comment : analysis.tokens()) {
            if (comment.isComment() && comment.offset() >= start && comment.end() <= end) {
                boolean spaced = (kept.isEmpty() ? text.substring(0, start) : kept.toString()).matches("(?s).*\\s|");
                String after = text.substring(comment.end(), end).replaceFirst("(?s)\\S.*", "");
                boolean endsLine = text.substring(end).matches("(?s)\\h*(\\R.*)?")
                        && analysis.tokens().stream()
                                .noneMatch(next ->
                                        next.isComment() && next.offset() > comment.offset() && next.end() <= end);
                kept.append(spaced ? "" : " ").append(comment.text()).append(endsLine ? "" : after);
            }
        }
        changes.add(Replacement.between(start, end, kept.toString()));
    }

    /** Takes members out of a list, with the signs between them. If none stays, so many keywords before it go too. */
    void remove(List<? extends EObject> members, Predicate<EObject> goes, int keywords) {
        int first = (int) members.stream().takeWhile(goes).count();
        if (members.isEmpty()) {
            return;
        } else if (first == members.size()) {
            List<Tokens.Item> before = tokens(0, start(members.get(0)));
            replace(before.get(before.size() - keywords - 1).end(), end(members.get(first - 1)), "");
            return;
        } else if (first > 0) {
            replace(start(members.get(0)), start(members.get(first)), "");
        }
        for (int i = first + 1; i < members.size(); i++) {
            if (goes.test(members.get(i))) {
                replace(end(members.get(i - 1)), end(members.get(i)), "");
            }
        }
    }

    /** A line break and the indentation of MATCH if that starts a line; else a blank. */
    String beforeClause() {
        String indentation = text.substring(analysis.source().lineStart(start(match)), start(match));
        return indentation.isBlank() ? lineEnd(text) + indentation : " ";
    }

    /** A blank, or a line break where the line would get too long. */
    String spaceBefore(int offset, String more) {
        boolean fits = offset - analysis.source().lineStart(offset) + more.length() + 2 <= WIDTH;
        return fits || " ".equals(beforeClause()) ? " " : beforeClause() + "  ";
    }

    /** Where a new clause goes: after a comment that ends the line, since that belongs to what is before it. */
    int afterLine(int offset) {
        return analysis.tokens().stream()
                .filter(token -> token.isComment()
                        && token.offset() >= offset
                        && text.substring(offset, token.offset()).matches("\\h*"))
                .filter(comment -> !" ".equals(beforeClause())
                        && text.substring(comment.end()).matches("(?s)\\h*(\\R.*)?"))
                .findFirst()
                .map(Tokens.Item::end)
                .orElse(offset);
    }

    /** The label's first letter, numbered if the statement has that name. */
    String freeName(String label, String fallback) {
        Set<String> taken = Stream.concat(
                        Syntax.all(Syntax.statement(query), Var.class).stream().map(Var::getName),
                        given.values().stream())
                .collect(Collectors.toSet());
        return Additions.freeName(label, fallback, taken);
    }

    /** As it is written. One that has no name gets one. */
    String nameOf(Figure figure) {
        if (figure.variable() != null) {
            return copy(figure.variable());
        } else if (!given.containsKey(figure)) {
            String label =
                    figure.labels().isEmpty() ? "" : figure.labels().get(0).get(0);
            given.put(figure, freeName(label, figure.isLink() ? "e" : "n"));
            name(figure, given.get(figure));
        }
        return given.get(figure);
    }

    void name(Figure unnamed, String name) {
        ElementPattern place = unnamed.patterns().get(0);
        if (place instanceof PathPattern path) {
            // The variable stands after the slash, a quantifier and the sign of a stored path.
            Tokens.Item last = tokens(start(path), end(path)).stream()
                    .filter(token -> token.is(path.isStored() ? "@" : "/"))
                    .findFirst()
                    .orElseThrow();
            boolean quantified = path.getQuantifier() != null && !path.isStored();
            insert(
                    quantified ? end(path.getQuantifier()) : last.end(),
                    (quantified ? " " : "") + name + (path.getCost() != null && path.getRegex() == null ? " " : ""));
        } else {
            fill(
                    place,
                    name
                            + (place.getLabels().isEmpty()
                                            && !place.getProperties().isEmpty()
                                    ? " "
                                    : ""));
        }
    }

    /** Puts text at the start of a node's or an edge's brackets, which an edge may have yet to get. */
    void fill(ElementPattern place, String inside) {
        Tokens.Item opening = tokens(start(place), end(place)).stream()
                .filter(token -> token.nesting() > 0)
                .findFirst()
                .orElse(null);
        if (opening != null) {
            insert(opening.end(), inside);
        } else {
            replace(start(place), end(place), link(inside, ((Link) place).isLeft(), ((Link) place).isRight()));
        }
    }

    static String link(String inside, boolean left, boolean right) {
        return (left ? "<-" : "-") + (inside.isEmpty() ? "" : "[" + inside + "]") + (right ? "->" : "-");
    }

    /** In the order of the text. Changes that touch are one, since editors order those in different ways. */
    List<Replacement> changes() {
        List<Replacement> joined = new ArrayList<>();
        for (Replacement change : changes.stream()
                .sorted(Comparator.comparingInt(Replacement::offset).thenComparingInt(Replacement::end))
                .toList()) {
            Replacement last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.end() >= change.offset()) {
                joined.set(
                        joined.size() - 1,
                        Replacement.between(
                                last.offset(), Math.max(last.end(), change.end()), last.text() + change.text()));
            } else {
                joined.add(change);
            }
        }
        return joined;
    }
}
