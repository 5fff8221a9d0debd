package org.gcore.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gcore.dsl.generator.Groovy.Step;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.RegexPlan;

/** Writes path searches and their regexes. */
final class PathWriter {
    private final StatementWriter statement;
    private final Usage usage;

    PathWriter(StatementWriter statement) {
        this.statement = statement;
        this.usage = statement.usage();
    }

    Groovy search(Operator.Search search) {
        Atom.Path path = search.path();
        boolean backwards = search.backwards();
        Atom.Computed regexes = (Atom.Computed) path.walks();
        List<Step> steps = new ArrayList<>(List.of(Step.of(
                "of",
                graph(path),
                usage.column(backwards ? path.target() : path.source()),
                usage.column(backwards ? path.source() : path.target()),
                regex(backwards ? regexes.backwards() : regexes.forwards()))));
        if (search.ends() != null) {
            steps.add(Step.of("toAnyOf", Groovy.text(statement.nameOfEnds(search)))
                    .onNewLine());
        }
        if (search.fromEither()) {
            steps.add(Step.of("orFromThere", regex(backwards ? regexes.forwards() : regexes.backwards()))
                    .onNewLine());
        }
        Atom.Quantifier quantifier = path.quantifier();
        if (quantifier.selection() == Atom.Selection.ALL) {
            steps.add(Step.of("all"));
        } else if (quantifier.selection() != Atom.Selection.SHORTEST || quantifier.count() > 1) {
            steps.add(quantifier(quantifier));
        }
        // Which walk is found must not depend on the end at which the search starts.
        if (backwards && (usage.needsColumn(path.path()) || quantifier.selection() == Atom.Selection.DISJUNCT)) {
            steps.add(Step.of("backwards"));
        }
        if (usage.needsColumn(path.path())) {
            steps.add(Step.of("path", usage.column(path.path())));
        }
        addCost(path, steps);
        return Groovy.chain("Search", steps);
    }

    Groovy stored(Atom.Path path) {
        Atom.Stored stored = (Atom.Stored) path.walks();
        List<Step> steps = new ArrayList<>(List.of(Step.of(
                "of",
                graph(path),
                usage.column(path.path()),
                usage.column(path.source()),
                usage.column(path.target()))));
        if (!stored.directed()) {
            steps.add(Step.of("eitherWay"));
        }
        if (stored.regex() != null) {
            steps.add(Step.of("spelling", regex(stored.regex())));
        }
        if (!stored.filter().isEmpty()) {
            steps.add(Step.of("where").with(statement.expressions().predicate(Expr.and(stored.filter()))));
        }
        if (path.quantifier().selection() != Atom.Selection.ALL) {
            steps.add(quantifier(path.quantifier()));
        }
        addCost(path, steps);
        return Groovy.chain("StoredPaths", steps);
    }

    private void addCost(Atom.Path path, List<Step> steps) {
        if (usage.needsColumn(path.cost())) {
            steps.add(Step.of("cost", usage.column(path.cost())));
        }
    }

    private Groovy graph(Atom.Path path) {
        return Groovy.text(statement.nameOf(path.path().graph()));
    }

    private static Step quantifier(Atom.Quantifier quantifier) {
        return quantifier.selection() == Atom.Selection.SIMPLE
                ? Step.of("allSimple")
                : Step.of(quantifier.selection().name().toLowerCase(Locale.ROOT), Literals.value(quantifier.count()));
    }

    Groovy regex(RegexPlan regex) {
        if (regex instanceof RegexPlan.Edge edge) {
            return Groovy.call(
                    "Regex",
                    edge.direction().name().toLowerCase(Locale.ROOT) + (edge.except() ? "Except" : ""),
                    Literals.strings(edge.labels()));
        } else if (regex instanceof RegexPlan.Priced priced) {
            return Groovy.then(
                    regex(priced.edge()),
                    List.of(Step.of("cost", Literals.string(priced.key()), Literals.string(priced.place()))));
        } else if (regex instanceof RegexPlan.Sequence sequence) {
            return Groovy.call("Regex", "sequence", regexes(sequence.parts()));
        } else if (regex instanceof RegexPlan.Either either) {
            return Groovy.call("Regex", "either", regexes(either.choices()));
        } else if (regex instanceof RegexPlan.Repeat repeat) {
            Step step = repeat.max() != null
                    ? Step.of("times", Literals.value(repeat.min()), Literals.value(repeat.max()))
                    : repeat.min() == 0 ? Step.of("star") : Step.of("atLeast", Literals.value(repeat.min()));
            return Groovy.then(regex(repeat.part()), List.of(step));
        } else if (regex instanceof RegexPlan.NodeTest test) {
            Step step = Step.of("test", usage.column(test.node()), usage.columns(test.shared()));
            return Groovy.chain(
                    "Regex",
                    List.of(step.with(Groovy.closure(statement.pipelines().write(test.test())))));
        } else if (regex instanceof RegexPlan.Segment segment) {
            List<Groovy> arguments = new ArrayList<>(List.of(
                    usage.column(segment.start()),
                    Groovy.closure(statement.pipelines().write(segment.match())),
                    statement.expressions().listFunction(segment.walk())));
            if (segment.cost() != null) {
                arguments.addAll(List.of(
                        Literals.string(segment.place()),
                        statement.expressions().function(segment.cost())));
            }
            return Groovy.call("Regex", "segment", arguments);
        }
        return Groovy.text(statement.nameOf((RegexPlan.Named) regex));
    }

    private Groovy regexes(List<RegexPlan> parts) {
        return new Groovy.ListOf(parts.stream().map(this::regex).toList());
    }
}
