package org.gcore.dsl.ide.diagram;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.model.Statement;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Tokens;

/** Takes nodes, links and conditions out of a MATCH. A chain falls into the pieces that stay. */
final class Removal {
    private final QueryText text;
    private final Set<EObject> gone = new HashSet<>();

    Removal(QueryText text) {
        this.text = text;
    }

    /** A node with its links, or a link; and all that reads their variables. */
    static void delete(QueryText text, Figure figure) {
        Removal removal = new Removal(text);
        Set<Symbol> lost = new HashSet<>();
        for (Figure each : text.figures) {
            if (each == figure || each.source() == figure || each.target() == figure) {
                removal.gone.addAll(each.places());
                each.places().stream()
                        .flatMap(place -> Syntax.all(place, Var.class).stream())
                        .filter(text.names::declares)
                        .forEach(variable -> lost.add(text.names.symbol(variable)));
            }
        }
        Predicate<EObject> reads = part -> !Collections.disjoint(text.names.symbolsIn(part), lost)
                || Syntax.all(part, ElementPattern.class).stream().anyMatch(removal.gone::contains);
        if (!removal.inBlocks(List.of(), reads)) {
            removal.wholeQuery();
            return;
        }
        BasicQuery query = text.query;
        if (query.getSelect() != null) {
            query.getSelect().getItems().stream()
                    .filter(reads)
                    .forEach(item -> lost.add(text.names.symbol(item.getAlias())));
            Columns.remove(text, reads);
        } else if (query.getConstruct().getItems().stream().allMatch(reads)) {
            throw new Gestures.Refusal("The CONSTRUCT would have nothing left to build.");
        } else {
            text.remove(query.getConstruct().getItems(), reads, 0);
        }
        text.remove(query.getGroupBy(), reads, 2);
        text.remove(query.getHaving(), reads, 1);
        text.remove(query.getOrderBy(), reads, 2);
    }

    private void wholeQuery() {
        Statement statement = Syntax.statement(text.query);
        if (!(statement instanceof Query query && query.getBody() == text.query)
                || text.figures.stream().filter(node -> !node.isLink()).count() > 1) {
            throw new Gestures.Refusal("The MATCH would have no pattern left that must match.");
        }
        int end = text.tokens(QueryText.end(statement), Integer.MAX_VALUE).stream()
                .findFirst()
                .map(Tokens.Item::end)
                .orElse(QueryText.end(statement));
        text.replace(QueryText.start(statement), end, "");
    }

    /** False, with nothing changed, if the first block would be empty. */
    boolean inBlocks(Collection<? extends EObject> places, Predicate<EObject> conditionGoes) {
        gone.addAll(places);
        Set<MatchPattern> touched = gone.stream()
                .map(EObject::eContainer)
                .filter(MatchPattern.class::isInstance)
                .map(MatchPattern.class::cast)
                .collect(Collectors.toSet());
        List<Block> blocks = text.match.getBlocks();
        blocks.stream()
                .flatMap(block -> block.getPatterns().stream())
                .filter(touched::contains)
                .forEach(this::dropLeftovers);
        Predicate<EObject> empty = pattern -> gone.containsAll(((MatchPattern) pattern).getNodes());
        if (blocks.get(0).getPatterns().stream().allMatch(empty)) {
            return false;
        }
        for (Block block : blocks) {
            if (block.getPatterns().stream().allMatch(empty)) {
                text.remove(List.of(block), any -> true, 1);
            } else {
                text.remove(block.getPatterns(), empty, 0);
                block.getPatterns().stream()
                        .filter(touched::contains)
                        .filter(empty.negate())
                        .forEach(this::split);
                text.remove(QueryText.conditions(block), conditionGoes, 1);
            }
        }
        return true;
    }

    /** A node that is left with no link says nothing if it has only a name, and stands elsewhere in this block or an earlier one. */
    private void dropLeftovers(MatchPattern pattern) {
        List<ElementPattern> parts = Syntax.elements(pattern);
        for (int i = 0; i < parts.size(); i += 2) {
            ElementPattern node = parts.get(i);
            boolean alone = (i == 0 || gone.contains(parts.get(i - 1)))
                    && (i + 1 == parts.size() || gone.contains(parts.get(i + 1)));
            boolean repeated = text.figures.stream()
                    .filter(figure -> figure.places().contains(node))
                    .flatMap(figure -> figure.places().stream())
                    .anyMatch(other -> other != node
                            && !gone.contains(other)
                            && other.eContainer() instanceof MatchPattern
                            && QueryText.start(other) < QueryText.end(pattern.eContainer()));
            if (alone
                    && repeated
                    && node.getLabels().isEmpty()
                    && node.getProperties().isEmpty()) {
                gone.add(node);
            }
        }
    }

    private void split(MatchPattern pattern) {
        List<ElementPattern> parts = Syntax.elements(pattern);
        int kept = -1;
        for (int i = 0; i < parts.size(); i++) {
            if (!gone.contains(parts.get(i))) {
                if (i > kept + 1) {
                    int start = kept < 0 ? QueryText.start(pattern) : QueryText.end(parts.get(kept));
                    text.replace(start, QueryText.start(parts.get(i)), kept < 0 ? "" : Additions.on(pattern) + ", ");
                }
                kept = i;
            }
        }
        if (kept + 1 < parts.size()) {
            text.replace(QueryText.end(parts.get(kept)), QueryText.end(parts.get(parts.size() - 1)), "");
        }
    }
}
