package org.gcore.dsl.ide.services;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructLink;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PatternExpression;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;
import org.gcore.engine.output.View;

/** Draws the patterns of the query at the caret: one picture for MATCH, and one for CONSTRUCT. */
public final class Diagrams {
    private final Model model;
    private final Map<Object, String> ids = new LinkedHashMap<>();
    private final Map<String, List<EObject>> places = new LinkedHashMap<>();
    private final List<View.Edge> edges = new ArrayList<>();

    private Diagrams(Model model) {
        this.model = model;
    }

    /** The innermost query or PATH clause that the caret is in; else the first of its statement. */
    public static List<View> at(Analysis analysis, int caret) {
        Model model = analysis.model();
        List<EObject> candidates = new Statements(analysis)
                .at(caret).stream()
                        .flatMap(statement -> Syntax.all(statement, EObject.class).stream())
                        .filter(part -> part instanceof BasicQuery
                                || part instanceof PathClause clause && clause.getRegex() == null)
                        .toList();
        EObject part = candidates.stream()
                .filter(each -> model.region(each).touches(caret))
                .reduce((outer, inner) -> inner)
                .or(() ->
                        candidates.stream().filter(BasicQuery.class::isInstance).findFirst())
                .orElse(null);
        List<View> views = new ArrayList<>();
        if (part instanceof PathClause clause) {
            views.add(new Diagrams(model).path(clause));
        } else if (part instanceof BasicQuery query) {
            Stream.ofNullable(query.getMatch()).map(new Diagrams(model)::match).forEach(views::add);
            Stream.ofNullable(query.getConstruct())
                    .map(new Diagrams(model)::construct)
                    .forEach(views::add);
        }
        return views;
    }

    private View path(PathClause clause) {
        clause.getPatterns().forEach(pattern -> chain(pattern.getNodes(), pattern.getLinks(), null));
        conditions(clause.getWhere());
        return view("PATH " + clause.getName(), clause.getCost() == null ? "" : "COST " + text(clause.getCost()));
    }

    private View match(Match match) {
        List<String> conditions = new ArrayList<>();
        for (Block block : match.getBlocks()) {
            String style = block == match.getBlocks().get(0) ? null : "optional";
            block.getPatterns().forEach(pattern -> chain(pattern.getNodes(), pattern.getLinks(), style));
            conditions(block.getWhere());
            Stream.ofNullable(block.getWhere()).forEach(where -> conditions.add("WHERE " + text(where)));
        }
        return view("MATCH", String.join("; ", conditions));
    }

    private View construct(Construct construct) {
        construct.getItems().forEach(item -> chain(item.getNodes(), item.getLinks(), null));
        return view(
                "CONSTRUCT",
                construct.getItems().stream()
                        .flatMap(item -> Stream.concat(
                                Stream.ofNullable(item.getGraph()).map(graph -> "all of " + text(graph)),
                                item.getModifiers().stream().map(this::text)))
                        .collect(Collectors.joining("; ")));
    }

    private void conditions(EObject condition) {
        if (condition instanceof PatternExpression pattern
                && !pattern.getLinks().isEmpty()) {
            chain(pattern.getNodes(), pattern.getLinks(), "condition");
        } else if (condition instanceof Expression) {
            condition.eContents().forEach(this::conditions);
        }
    }

    private void chain(List<? extends EObject> nodes, List<? extends EObject> links, String style) {
        List<String> ends = nodes.stream().map(this::node).toList();
        for (int i = 0; i < links.size(); i++) {
            EObject link = links.get(i);
            boolean left = link instanceof Link matched ? matched.isLeft() : ((ConstructLink) link).isLeft();
            boolean right = link instanceof Link matched ? matched.isRight() : ((ConstructLink) link).isRight();
            List<String> styles = Stream.of(
                            style, left == right ? "undirected" : null, Origins.kind(link) == Type.PATH ? "path" : null)
                    .filter(Objects::nonNull)
                    .toList();
            String caption = text(link).replaceFirst("^<? ?->? ?[\\[/]?", "").replaceFirst("[\\]/]? ?->?$", "");
            edges.add(new View.Edge(
                    "e" + edges.size(),
                    ends.get(left ? i + 1 : i),
                    ends.get(left ? i : i + 1),
                    caption,
                    styles,
                    details(List.of(link))));
        }
    }

    /** The places that name one variable are one node. */
    private String node(EObject node) {
        Symbol symbol = model.names()
                .symbol(
                        node instanceof NodePattern matched
                                ? matched.getVariable()
                                : ((ConstructNode) node).getVariable());
        String id = ids.computeIfAbsent(symbol == null ? node : symbol, absent -> "n" + ids.size());
        places.computeIfAbsent(id, absent -> new ArrayList<>()).add(node);
        return id;
    }

    private View view(String title, String summary) {
        List<View.Node> nodes = new ArrayList<>();
        ids.forEach((key, id) -> {
            String name = key instanceof Symbol symbol
                    ? model.region(symbol.declaration()).text()
                    : "";
            String filters = places.get(id).stream()
                    .map(place -> text(place).replaceAll("^\\( ?|\\)$", ""))
                    .map(body -> body.startsWith(name) ? body.substring(name.length()) : body)
                    .distinct()
                    .collect(Collectors.joining());
            boolean made = places.get(id).get(0) instanceof ConstructNode
                    && !(key instanceof Symbol symbol && !symbol.isNew());
            nodes.add(new View.Node(id, name + filters, made ? "new" : "matched", details(places.get(id))));
        });
        return new View(title, summary, null, new View.Picture(nodes, edges, List.of(), 0));
    }

    private List<View.Detail> details(List<EObject> parts) {
        return parts.stream()
                .map(part -> new View.Detail("line " + model.region(part).line(), text(part)))
                .distinct()
                .toList();
    }

    private String text(EObject part) {
        return model.region(part).text().replaceAll("\\s+", " ").strip();
    }
}
