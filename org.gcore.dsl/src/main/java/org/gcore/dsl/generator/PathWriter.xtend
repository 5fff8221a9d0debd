package org.gcore.dsl.generator

import java.util.List
import java.util.Locale
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Groovy.Step
import org.gcore.dsl.plan.Atom
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.Operator
import org.gcore.dsl.plan.RegexPlan

import static org.gcore.dsl.groovy.Groovy.call
import static org.gcore.dsl.groovy.Literals.*

/** Writes the runtime's path searches and their regexes. */
package class PathWriter {
    val extension StatementWriter statement

    new(StatementWriter statement) {
        this.statement = statement
    }

    def Groovy search(Operator.Search search) {
        val path = search.path
        val regexes = path.walks as Atom.Computed
        val ends = if (search.backwards) #[path.target, path.source] else #[path.source, path.target]
        val steps = newArrayList(Step.of('of', graph(path), usage.column(ends.head), usage.column(ends.lastOrNull),
            regex(if (search.backwards) regexes.backwards else regexes.forwards)))
        if (search.ends !== null) {
            steps += Step.of('toAnyOf', Groovy.text(nameOfEnds(search.ends, ends.lastOrNull))).onNewLine
        }
        if (search.fromEither) {
            steps += Step.of('orFromThere', regex(if (search.backwards) regexes.forwards else regexes.backwards)).onNewLine
        }
        val quantifier = path.quantifier
        if (quantifier.selection === Atom.Selection.ALL) {
            steps += Step.of('all')
        } else if (quantifier.selection !== Atom.Selection.SHORTEST || quantifier.count > 1) {
            steps += step(quantifier)
        }
        // Which walk is found must not depend on the end at which the search starts.
        if (search.backwards && (usage.needsColumn(path.path) || quantifier.selection === Atom.Selection.DISJUNCT)) {
            steps += Step.of('backwards')
        }
        if (usage.needsColumn(path.path)) {
            steps += Step.of('path', usage.column(path.path))
        }
        Groovy.chain('Search', (steps + cost(path)).toList)
    }

    def Groovy stored(Atom.Path path) {
        val stored = path.walks as Atom.Stored
        val steps = newArrayList(Step.of('of', graph(path), usage.column(path.path), usage.column(path.source), usage.column(path.target)))
        if (!stored.directed) {
            steps += Step.of('eitherWay')
        }
        if (stored.regex !== null) {
            steps += Step.of('spelling', regex(stored.regex))
        }
        if (!stored.filter.empty) {
            steps += Step.of('where').with(expressions.predicate(Expr.and(stored.filter)))
        }
        if (path.quantifier.selection !== Atom.Selection.ALL) {
            steps += step(path.quantifier)
        }
        Groovy.chain('StoredPaths', (steps + cost(path)).toList)
    }

    def dispatch Groovy regex(RegexPlan.Edge edge) {
        call('Regex', edge.direction.name.toLowerCase(Locale.ROOT) + if (edge.except) 'Except' else '', strings(edge.labels))
    }

    def dispatch Groovy regex(RegexPlan.Priced priced) {
        Groovy.then(regex(priced.edge), #[Step.of('cost', string(priced.key), string(priced.place))])
    }

    def dispatch Groovy regex(RegexPlan.Sequence sequence) {
        call('Regex', 'sequence', new Groovy.ListOf(sequence.parts.map[regex].immutableCopy))
    }

    def dispatch Groovy regex(RegexPlan.Either either) {
        call('Regex', 'either', new Groovy.ListOf(either.choices.map[regex].immutableCopy))
    }

    def dispatch Groovy regex(RegexPlan.Repeat repeat) {
        Groovy.then(regex(repeat.part), #[if (repeat.max !== null) Step.of('times', value(repeat.min), value(repeat.max))
            else if (repeat.min == 0) Step.of('star') else Step.of('atLeast', value(repeat.min))])
    }

    def dispatch Groovy regex(RegexPlan.RepeatGiven repeat) {
        val bounds = #[repeat.min, repeat.max].filterNull.map[expressions.expression(it)]
        Groovy.then(regex(repeat.part), #[Step.of(if (repeat.max === null) 'atLeast' else 'times', (bounds + #[string(repeat.place)]).toList)])
    }

    def dispatch Groovy regex(RegexPlan.Both both) {
        Groovy.then(regex(both.leader), #[Step.of('and', regex(both.follower))])
    }

    def dispatch Groovy regex(RegexPlan.NodeTest test) {
        Groovy.chain('Regex',
            #[Step.of('test', usage.column(test.node), usage.columns(test.shared)).with(Groovy.closure(pipelines.write(test.test)))])
    }

    def dispatch Groovy regex(RegexPlan.Segment segment) {
        val arguments = newArrayList(usage.column(segment.start), Groovy.closure(pipelines.write(segment.match)),
            expressions.listFunction(segment.walk))
        if (segment.cost !== null) {
            arguments += #[string(segment.place), expressions.function(segment.cost)]
        }
        call('Regex', 'segment', arguments)
    }

    def dispatch Groovy regex(RegexPlan.Named named) {
        Groovy.text(nameOf(named))
    }

    private def List<Step> cost(Atom.Path path) {
        if (usage.needsColumn(path.cost)) #[Step.of('cost', usage.column(path.cost))] else #[]
    }

    private def Groovy graph(Atom.Path path) {
        Groovy.text(nameOf(path.path.graph))
    }

    private static def Step step(Atom.Quantifier quantifier) {
        if (quantifier.selection === Atom.Selection.SIMPLE) Step.of('allSimple')
        else if (quantifier.selection === Atom.Selection.ALL_SHORTEST) Step.of('allShortest')
        else Step.of(quantifier.selection.name.toLowerCase(Locale.ROOT), value(quantifier.count))
    }
}
