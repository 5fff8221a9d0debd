package org.gcore.dsl.ide.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Diagnostic;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.services.Rename;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.TokenText;
import org.gcore.dsl.syntax.Tokens;

/** Turns a gesture into an edit of the text. One that would give the source another error is refused. */
public final class Gestures {
    /** The anchor of the empty diagram. */
    static final int NEW_QUERY = -1;

    enum Action {
        ADD,
        CONNECT,
        LABEL,
        RENAME,
        REVERSE,
        DELETE,
        OPTIONAL,
        SELECT,
        CONDITION,
        UNCONDITION
    }

    /** {@code caret} is where the editor should put it, or null; {@code refusal} is for the user, or null. */
    public record Edit(List<Replacement> replacements, Integer caret, String refusal) {}

    static final class Refusal extends RuntimeException {
        Refusal(String reason) {
            super(reason, null, false, false);
        }
    }

    private Gestures() {}

    public static Edit apply(Analysis analysis, Gesture gesture) {
        Source source = analysis.source();
        try {
            if (gesture.version() != source.text().hashCode() || analysis.hasSyntaxErrors()) {
                throw new Refusal("The text has changed since this was drawn. Please try again.");
            }
            String typed = Objects.requireNonNullElse(gesture.text(), "").strip();
            boolean isNew = gesture.anchor() == NEW_QUERY;
            List<Replacement> edit = isNew
                    ? List.of(Additions.query(analysis, Additions.freeName(typed, "n", Set.of()), typed))
                    : edit(analysis, gesture, typed);
            String after = Replacement.apply(source.text(), edit);
            requireNoNewError(
                    analysis, analysis.workspace().analyse(new Source(source.name(), source.folder(), after)));
            return new Edit(edit, isNew ? after.length() : null, null);
        } catch (Refusal | Rename.Refusal refusal) {
            return new Edit(List.of(), null, refusal.getMessage());
        }
    }

    private static void requireNoNewError(Analysis before, Analysis after) {
        List<String> known = new ArrayList<>(errors(before));
        for (String error : errors(after)) {
            if (!known.remove(error)
                    && (after.hasSyntaxErrors()
                            || errors(after).size() > errors(before).size())) {
                throw new Refusal("That would be an error: " + error + ".");
            }
        }
    }

    /** A query that is half drawn may well have no portable form yet. */
    private static List<String> errors(Analysis analysis) {
        return analysis.compilation().diagnostics().stream()
                .filter(each -> each.isError() && each.code() != Code.NOT_PORTABLE)
                .map(Diagnostic::message)
                .toList();
    }

    private static List<Replacement> edit(Analysis analysis, Gesture gesture, String typed) {
        if (!(Diagrams.partAt(analysis, gesture.anchor()) instanceof BasicQuery query) || query.getMatch() == null) {
            throw new Refusal("Only a MATCH can be edited here.");
        }
        QueryText text = new QueryText(analysis, query);
        Action action = Action.valueOf(gesture.action().toUpperCase(Locale.ROOT));
        Figure figure = action == Action.ADD || action == Action.UNCONDITION ? null : figure(text, gesture.shape());
        switch (action) {
            case ADD -> new Additions(text).node(typed);
            case CONNECT -> new Additions(text).edge(matchedNode(figure), matchedNode(figure(text, typed)));
            case LABEL -> label(text, figure, typed);
            case RENAME -> {
                if (figure.variable() != null) {
                    return Rename.to(analysis, QueryText.start(figure.variable()), typed)
                            .get(analysis.source());
                }
                name(text, figure, typed);
            }
            case REVERSE -> reverse(text, figure);
            case DELETE -> Removal.delete(text, figure);
            case OPTIONAL -> Optionality.toggle(text, matched(figure));
            case SELECT -> {
                if (query.getSelect() == null) {
                    throw new Refusal("This query has no SELECT.");
                }
                Columns.toggle(text, matched(figure), typed);
            }
            case CONDITION ->
                new Additions(text).condition(matched(figure), typed, gesture.operator(), gesture.value());
            case UNCONDITION -> {
                Expression condition = QueryText.conditions(text.match).get(Integer.parseInt(typed));
                new Removal(text).inBlocks(List.of(), condition::equals);
            }
        }
        return text.changes();
    }

    private static Figure figure(QueryText text, String id) {
        return text.figures.stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("That is no longer in the query."));
    }

    private static Figure matched(Figure figure) {
        if (figure.isInCondition()) {
            throw new Refusal("That is a part of a condition, and not of the match.");
        }
        return figure;
    }

    private static Figure matchedNode(Figure figure) {
        if (figure.isLink()) {
            throw new Refusal("An edge joins two nodes.");
        }
        return matched(figure);
    }

    private static void name(QueryText text, Figure unnamed, String name) {
        if (name.isEmpty()
                || Syntax.all(Syntax.statement(text.query), Var.class).stream()
                        .anyMatch(each -> name.equals(each.getName()))) {
            throw new Refusal(
                    name.isEmpty()
                            ? "A name cannot be empty."
                            : name + " is taken, so the query would change its meaning.");
        }
        text.name(unnamed, TokenText.asName(name));
    }

    /** {@code written} is as in the text, such as {@code A|B}, or empty for none. */
    private static void label(QueryText text, Figure figure, String written) {
        boolean isSyntax = written.matches("(`[^`]+`|[^\\s`:|(){}\\[\\]/]+)([:|](`[^`]+`|[^\\s`:|(){}\\[\\]/]+))*");
        String labels = written.isEmpty() ? "" : ":" + (isSyntax ? written : TokenText.asWord(written));
        List<ElementPattern> labelled = figure.patterns().stream()
                .filter(place -> !place.getLabels().isEmpty())
                .toList();
        for (ElementPattern place : labelled) {
            List<LabelChoice> old = place.getLabels();
            text.replace(
                    QueryText.start(old.get(0)),
                    QueryText.end(old.get(old.size() - 1)),
                    place == labelled.get(0) ? labels : "");
        }
        ElementPattern first = figure.patterns().get(0);
        if (!labelled.isEmpty() || labels.isEmpty()) {
            return;
        } else if (first instanceof PathPattern path) {
            if (!path.isStored() || path.getRegex() != null || path.getVariable() == null) {
                throw new Refusal("Write this path's labels in the text.");
            }
            text.insert(QueryText.end(path.getVariable()), labels);
        } else if (first.getVariable() != null) {
            text.insert(QueryText.end(first.getVariable()), labels);
        } else {
            text.fill(first, labels + (first.getProperties().isEmpty() ? "" : " "));
        }
    }

    /** One with no direction gets that of the text. */
    private static void reverse(QueryText text, Figure figure) {
        if (!(figure.first() instanceof Link link)) {
            throw new Refusal("Only an edge has a direction.");
        }
        List<Tokens.Item> tokens = text.tokens(QueryText.start(link), QueryText.end(link));
        int end = QueryText.end(link);
        if (link.isLeft()) {
            text.replace(QueryText.start(link), tokens.get(1).offset(), "");
        } else if (link.isRight()) {
            text.insert(QueryText.start(link), "<");
            text.replace(end - 1, end, "");
        }
        if (!link.isRight()) {
            text.insert(end, ">");
        }
    }
}
