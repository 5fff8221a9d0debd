package org.gcore.dsl.ide.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.ConstructLink;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;

/**
 * The nodes and links of some patterns. The places that name one variable are one node.
 *
 * @param places in the order of the text; a link has one
 * @param source for a link, the node that it starts at; else null, like {@code target}
 */
record Figure(String id, List<EObject> places, Figure source, Figure target) {
    /** Nodes first. {@code chains} are patterns or items of a CONSTRUCT. */
    static List<Figure> of(List<? extends EObject> chains, Names names) {
        Map<Object, Figure> nodes = new LinkedHashMap<>();
        List<Figure> links = new ArrayList<>();
        for (EObject chain : chains) {
            List<? extends EObject> parts = chain instanceof Pattern pattern
                    ? Syntax.elements(pattern)
                    : Syntax.elements((ConstructItem) chain);
            Figure before = null;
            for (int i = 0; i < parts.size(); i += 2) {
                Symbol symbol = names.symbol(variable(parts.get(i)));
                Figure node = nodes.computeIfAbsent(
                        symbol == null ? parts.get(i) : symbol,
                        absent -> new Figure("n" + nodes.size(), new ArrayList<>(), null, null));
                node.places.add(parts.get(i));
                if (before != null) {
                    boolean back = pointsLeft(parts.get(i - 1)) && !pointsRight(parts.get(i - 1));
                    links.add(new Figure(
                            "e" + links.size(), List.of(parts.get(i - 1)), back ? node : before, back ? before : node));
                }
                before = node;
            }
        }
        return Stream.concat(nodes.values().stream(), links.stream()).toList();
    }

    /** Of the blocks, and then of their conditions. */
    static List<Figure> of(Match match, Names names) {
        return of(
                Stream.<Pattern>concat(
                                match.getBlocks().stream().flatMap(block -> block.getPatterns().stream()),
                                match.getBlocks().stream().flatMap(block -> patternsIn(block.getWhere())))
                        .toList(),
                names);
    }

    /** Not those of its subqueries, which have diagrams of their own. */
    static Stream<Pattern> patternsIn(EObject condition) {
        if (condition instanceof PatternExpression pattern
                && !pattern.getLinks().isEmpty()) {
            return Stream.of(pattern);
        }
        return condition instanceof Expression
                ? condition.eContents().stream().flatMap(Figure::patternsIn)
                : Stream.empty();
    }

    static Var variable(EObject place) {
        return place instanceof ElementPattern matched
                ? matched.getVariable()
                : ((ConstructElement) place).getVariable();
    }

    static boolean pointsLeft(EObject link) {
        return link instanceof Link matched ? matched.isLeft() : ((ConstructLink) link).isLeft();
    }

    static boolean pointsRight(EObject link) {
        return link instanceof Link matched ? matched.isRight() : ((ConstructLink) link).isRight();
    }

    EObject first() {
        return places.get(0);
    }

    /** Of a MATCH. */
    List<ElementPattern> patterns() {
        return places.stream().map(ElementPattern.class::cast).toList();
    }

    /** Null for none. */
    Var variable() {
        return variable(first());
    }

    boolean isLink() {
        return source != null;
    }

    /** The block that first names it. */
    Block block() {
        return EcoreUtil2.getContainerOfType(first(), Block.class);
    }

    boolean isInCondition() {
        return first().eContainer() instanceof PatternExpression;
    }

    List<List<String>> labels() {
        return patterns().stream()
                .flatMap(place -> Syntax.choices(place.getLabels()).stream())
                .distinct()
                .toList();
    }

    /** Two figures are the same only if they are one object. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
