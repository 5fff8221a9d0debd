package org.gcore.dsl.ide.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ide.services.Statements;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Model;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.Block;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Match;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.TypeDeclaration;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.TypeText;

/** The diagrams of what the caret is in: a query's MATCH and CONSTRUCT, a PATH clause, or a graph type. */
public final class Diagrams {
    private static final int LONGEST_LINE = 44;

    private final Analysis analysis;
    private final Model model;
    private final List<Diagnostic> problems;

    private Diagrams(Analysis analysis) {
        this.analysis = analysis;
        model = analysis.model();
        problems = Problems.of(analysis);
    }

    /** Where there is nothing to draw, an empty one, in which a first node starts a new query. */
    public static List<Diagram> at(Analysis analysis, int caret) {
        Diagrams diagrams = new Diagrams(analysis);
        EObject part = partAt(analysis, caret);
        List<Diagram> all = new ArrayList<>();
        if (part instanceof TypeDeclaration type) {
            all.add(diagrams.diagram(
                    "GRAPH TYPE", type, TypeShapes.of(type, diagrams.model, diagrams::problemsOf), List.of(), null));
        } else if (part instanceof PathClause clause) {
            all.add(diagrams.path(clause));
        } else if (part instanceof BasicQuery query) {
            Stream.ofNullable(query.getMatch()).map(diagrams::match).forEach(all::add);
            Stream.ofNullable(query.getConstruct()).map(diagrams::construct).forEach(all::add);
        }
        return all.isEmpty() ? List.of(diagrams.empty()) : all;
    }

    /** The innermost that the caret is in; else the first of its statement; else null. */
    static EObject partAt(Analysis analysis, int caret) {
        List<EObject> candidates = new Statements(analysis)
                .at(caret).stream()
                        .flatMap(statement -> Syntax.all(statement, EObject.class).stream())
                        .filter(part -> part instanceof BasicQuery query
                                        && (query.getMatch() != null || query.getConstruct() != null)
                                || part instanceof TypeDeclaration
                                || part instanceof PathClause clause && clause.getRegex() == null)
                        .toList();
        return candidates.stream()
                .filter(each -> analysis.model().region(each).touches(caret))
                .reduce((outer, inner) -> inner)
                .or(() -> candidates.stream()
                        .filter(each -> !(each instanceof PathClause))
                        .findFirst())
                .orElse(null);
    }

    private Diagram empty() {
        Model next = analysis.mended(
                Replacement.apply(analysis.source().text(), List.of(Additions.query(analysis, "a", ""))));
        List<NodePattern> nodes = Syntax.all(next.file(), NodePattern.class);
        List<String> labels = analysis.hasSyntaxErrors() || nodes.isEmpty()
                ? null
                : Offers.of(next).nodeLabels(new Figure("", List.of(nodes.get(nodes.size() - 1)), null, null));
        String note = labels == null
                ? "There is no pattern at the caret."
                : "Add a node to start a query at the end of the file.";
        return new Diagram(
                "",
                Gestures.NEW_QUERY,
                analysis.source().text().hashCode(),
                List.of(),
                List.of(new Diagram.Note(note, "", null)),
                labels);
    }

    private Diagram path(PathClause clause) {
        List<Pattern> patterns = Stream.<Pattern>concat(
                        clause.getPatterns().stream(), Figure.patternsIn(clause.getWhere()))
                .toList();
        return diagram(
                "PATH " + clause.getName(),
                clause,
                Figure.of(patterns, model.names()).stream().map(this::shape).toList(),
                Stream.of(clause.getWhere(), clause.getCost())
                        .filter(Objects::nonNull)
                        .map(each -> new Diagram.Note(
                                (each == clause.getCost() ? "COST " : "WHERE ") + text(each), "", null))
                        .toList(),
                null);
    }

    private Diagram construct(Construct construct) {
        return diagram(
                "CONSTRUCT",
                construct,
                Figure.of(construct.getItems(), model.names()).stream()
                        .map(this::shape)
                        .toList(),
                construct.getItems().stream()
                        .flatMap(item -> Stream.concat(
                                Stream.ofNullable(item.getGraph()).map(graph -> "all of " + text(graph)),
                                item.getModifiers().stream().map(this::text)))
                        .map(text -> new Diagram.Note(text, "", null))
                        .toList(),
                null);
    }

    private Diagram match(Match match) {
        List<Figure> figures = Figure.of(match, model.names());
        Map<Figure, Diagram.Shape> shapes = new LinkedHashMap<>();
        figures.forEach(figure -> shapes.put(figure, shape(figure)));
        List<Diagram.Note> notes = new ArrayList<>();
        List<Expression> conditions = QueryText.conditions(match);
        for (Expression condition : conditions) {
            Set<Symbol> read = model.names().symbolsIn(condition);
            Diagram.Shape owner = figures.stream()
                    .filter(figure -> Figure.patternsIn(condition).findAny().isEmpty()
                            && read.equals(Collections.singleton(model.names().symbol(figure.variable()))))
                    .findFirst()
                    .map(shapes::get)
                    .orElse(null);
            if (owner == null) {
                notes.add(new Diagram.Note(text(condition), "condition", conditions.indexOf(condition)));
            } else {
                owner.lines.add(
                        new Diagram.Note(shortened(text(condition)), "condition", conditions.indexOf(condition)));
                owner.problems.addAll(problemsOf(List.of(condition)));
            }
        }
        Offers offers = Offers.of(model);
        shapes.forEach((figure, shape) -> offer(figure, shape, offers, (BasicQuery) match.eContainer()));
        if (analysis.hasSyntaxErrors()) {
            notes.add(new Diagram.Note("Mend the syntax errors to edit here.", "", null));
        }
        List<String> labels = analysis.hasSyntaxErrors() ? null : offers.nodeLabels(figures.get(0));
        return diagram("MATCH", match, List.copyOf(shapes.values()), notes, labels);
    }

    private void offer(Figure figure, Diagram.Shape shape, Offers offers, BasicQuery query) {
        List<String> selected = query.getSelect() == null || figure.isInCondition()
                ? null
                : List.copyOf(
                        Columns.of(query.getSelect(), figure, model.names()).values());
        if (selected != null && !selected.isEmpty()) {
            shape.styles.add("selected");
        }
        if (!analysis.hasSyntaxErrors()) {
            boolean computed = figure.first() instanceof PathPattern path && !path.isStored();
            shape.choices = new Diagram.Choices(
                    figure.variable() == null ? "" : figure.variable().getName(),
                    computed ? null : TypeText.labels(figure.labels()).replaceFirst(":", ""),
                    offers.labels(figure).stream().map(TokenText::asWord).toList(),
                    computed || figure.isInCondition()
                            ? null
                            : List.copyOf(offers.objects(figure).keys()),
                    selected,
                    shape.styles.contains("optional"));
        }
    }

    private Diagram.Shape shape(Figure figure) {
        Diagram.Shape shape = new Diagram.Shape(figure.id(), model.region(figure.first()));
        if (figure.isLink()) {
            shape.from = figure.source().id();
            shape.to = figure.target().id();
            shape.addLine(shortened(
                    text(figure.first()).replaceFirst("^<? ?->? ?[\\[/]?", "").replaceFirst("[\\]/]? ?->?$", "")));
        } else {
            String name = figure.variable() == null ? "" : text(figure.variable());
            List<String> bodies = figure.places().stream()
                    .map(place -> text(place).replaceAll("^\\( ?| ?\\)$", ""))
                    .map(body -> body.startsWith(name) ? body.substring(name.length()) : body)
                    .distinct()
                    .toList();
            shape.addLine(shortened(name
                    + bodies.stream()
                            .map(body -> body.replaceFirst(" ?\\{.*", ""))
                            .collect(Collectors.joining())));
            bodies.stream()
                    .filter(body -> body.contains("{"))
                    .forEach(body -> shape.addLine(shortened(body.substring(body.indexOf('{')))));
        }
        Symbol symbol = model.names().symbol(figure.variable());
        Block block = figure.first() instanceof ElementPattern ? figure.block() : null;
        Map.of(
                        "condition", figure.isInCondition(),
                        "optional",
                                block != null
                                        && ((Match) block.eContainer())
                                                        .getBlocks()
                                                        .get(0)
                                                != block
                                        && figure.first().eContainer().eContainer() == block,
                        "new", figure.first() instanceof ConstructElement && (symbol == null || symbol.isNew()),
                        "path", Origins.kind(figure.first()) == Type.PATH,
                        "undirected",
                                figure.isLink()
                                        && Figure.pointsLeft(figure.first()) == Figure.pointsRight(figure.first()))
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(shape.styles::add);
        shape.problems.addAll(problemsOf(figure.places()));
        return shape;
    }

    /** Those that lie within one of the parts. */
    private List<Diagram.Note> problemsOf(List<? extends EObject> parts) {
        return problems.stream()
                .filter(problem -> parts.stream()
                        .map(model::region)
                        .anyMatch(part -> part.touches(problem.region().offset())
                                && part.touches(problem.region().end())))
                .map(problem -> new Diagram.Note(problem.message(), problem.isError() ? "error" : "warning", null))
                .toList();
    }

    private Diagram diagram(
            String title, EObject part, List<Diagram.Shape> shapes, List<Diagram.Note> own, List<String> labels) {
        Arrangement.arrange(shapes);
        List<Diagram.Note> notes = new ArrayList<>(own);
        // The MATCH also shows the problems of its SELECT, which has no diagram.
        EObject whole = part instanceof Match && ((BasicQuery) part.eContainer()).getSelect() != null
                ? part.eContainer()
                : part;
        problemsOf(List.of(whole)).stream()
                .filter(problem -> shapes.stream().noneMatch(shape -> shape.problems.contains(problem)))
                .forEach(notes::add);
        return new Diagram(
                title, model.region(part).offset(), analysis.source().text().hashCode(), shapes, notes, labels);
    }

    private String text(EObject part) {
        return QueryText.oneLine(model.region(part).text());
    }

    static String shortened(String line) {
        return line.codePointCount(0, line.length()) <= LONGEST_LINE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE - 1)) + "\u2026";
    }
}
