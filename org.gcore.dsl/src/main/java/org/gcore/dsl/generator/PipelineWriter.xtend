package org.gcore.dsl.generator

import com.google.common.collect.Lists
import java.util.IdentityHashMap
import java.util.List
import java.util.Map
import org.gcore.dsl.gremlin.Cut
import org.gcore.dsl.gremlin.Cutter
import org.gcore.dsl.gremlin.TraversalWriter
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Groovy.Step
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.Move
import org.gcore.dsl.plan.Operator
import org.gcore.dsl.plan.Pipeline
import org.gcore.dsl.plan.Result
import org.gcore.dsl.plan.Table
import org.gcore.dsl.plan.Target
import org.gcore.dsl.plan.Variable

import static org.gcore.dsl.groovy.Groovy.call
import static org.gcore.dsl.groovy.Literals.*

/** Writes a pipeline for the runtime target: the traversal before its cut, and then a chain of calls on the runtime's Rows. */
package class PipelineWriter {
    val extension StatementWriter statement
    val Map<Pipeline, Cut> cuts = new IdentityHashMap

    new(StatementWriter statement) {
        this.statement = statement
    }

    /** A pipeline with no seed; or one that a closure applies to the rows {@code it}. */
    def Groovy write(Pipeline pipeline) {
        rows(cut(pipeline, null), if (pipeline.seeded) Groovy.chain('it', #[]))
    }

    /** A pipeline that starts from the row {@code it}, if it has a seed. */
    def Groovy fromRow(Pipeline pipeline, List<Variable> shared) {
        rows(cut(pipeline, null), if (pipeline.seeded) call('it', 'rows', usage.columns(shared)))
    }

    def Groovy table(Result.Rows table) {
        val cut = cut(table.rows, table.columns)
        if (cut.whole) {
            val writer = new TraversalWriter(usage, Target.RUNTIME)
            val steps = writer.table(cut.traversal, cut.columns, newHashSet)
            return Groovy.traversal(nameOf(writer.source), steps)
        }
        val cells = cut.columns.map[if (listsValues) expressions.members(it.value) else expressions.expression(it.value)].immutableCopy
        val names = new Groovy.ListOf(strings(cut.columns.map[name]))
        Groovy.then(rows(cut, null), #[Step.of('select', names).with(Groovy.closure(new Groovy.ListOf(cells))).onNewLine])
    }

    private def Cut cut(Pipeline pipeline, List<Table.Column> columns) {
        cuts.computeIfAbsent(pipeline)[Cutter.cut(it, columns)]
    }

    private def Groovy rows(Cut cut, Groovy seed) {
        val steps = cut.rest.map[step.onNewLine].immutableCopy
        if (cut.traversal.empty) {
            return if (seed === null) Groovy.traversal(call('Rows', 'unit'), new Steps(steps)) else Groovy.then(seed, steps)
        }
        val writer = new TraversalWriter(usage, Target.RUNTIME)
        val matches = writer.rows(cut.traversal, cut.complete, cut.keys)
        val traversal = Groovy.traversal(nameOf(writer.source), matches)
        Groovy.then(if (traversal instanceof Groovy.Commented) new Groovy.Commented(traversal.comment, call('Rows', 'of', traversal.code))
            else call('Rows', 'of', traversal), steps)
    }

    private def dispatch Step step(Operator.Follow follow) {
        val start = (follow.route.moves.head as Move.Start).node
        val names = newLinkedHashSet(follow.from, start).map[usage.column(it)].toList
        follow.route.rejoined.forEach[usage.column(it)]
        val steps = new TraversalWriter(usage, Target.RUNTIME).rows(#[new Operator.Scan(follow.route)], false, emptyMap).all
        val traversal = Groovy.chain(nameOf(follow.route.graph), (#[Step.of('V', Groovy.text('ids'))] + steps.tail).toList)
        Step.of('follow', names).with(new Groovy.Closure('ids', #[traversal]))
    }

    private def dispatch Step step(Operator.Join join) {
        val keys = (0 ..< join.keys.size).flatMap[#[join.keys.get(it), join.otherKeys.get(it)]].map[expressions.function(it) as Groovy]
        Step.of(if (join.keys.empty) 'product' else if (join.equal) 'joinEqual' else 'join', (#[write(join.other)] + keys).toList)
    }

    private def dispatch Step step(Operator.Search search) {
        Step.of('paths', paths.search(search))
    }

    private def dispatch Step step(Operator.StoredPaths stored) {
        Step.of('paths', paths.stored(stored.path))
    }

    private def dispatch Step step(Operator.Optional optional) {
        Step.of('optional', usage.columns(optional.shared)).with(Groovy.closure(write(optional.block)))
    }

    private def dispatch Step step(Operator.Evaluate evaluate) {
        val it = evaluate.subquery
        val arguments = #[string(result.name), usage.columns(shared), if (place !== null) string(place)].filterNull.toList
        Step.of(if (place === null) 'exists' else 'cell', arguments).with(Groovy.closure(write(rows)))
    }

    private def dispatch Step step(Operator.Note note) {
        Step.comment(note.text)
    }

    private def dispatch Step step(Operator.Filter filter) {
        Step.of('where').with(expressions.predicate(filter.condition))
    }

    private def dispatch Step step(Operator.Bind bind) {
        Step.of('bind', string(bind.variable.name)).with(expressions.function(bind.value))
    }

    private def dispatch Step step(Operator.BindEach bind) {
        Step.of('bindEach', string(bind.variable.name)).with(expressions.function(bind.values))
    }

    private def dispatch Step step(Operator.Unwind unwind) {
        Step.of('unwind', string(unwind.variable.name)).with(expressions.function(unwind.list))
    }

    private def dispatch Step step(Operator.Union union) {
        united(union.shared, union.tables.map[Groovy.closure(write(it)) as Groovy].immutableCopy)
    }

    /** A call takes only so many arguments. */
    private def Step united(List<Variable> shared, List<Groovy> tables) {
        if (tables.size < Groovy.MOST_ARGUMENTS) Step.of('union', (#[usage.columns(shared)] + tables).toList)
        else united(shared, Lists.partition(tables, Groovy.MOST_ARGUMENTS - 1).map[
            Groovy.closure(Groovy.chain('it', #[united(shared, it)])) as Groovy].immutableCopy)
    }

    private def dispatch Step step(Operator.Group group) {
        val aggregates = expressions.aggregates(group.aggregations)
        if (group.keys.empty) Step.of('aggregate', aggregates) else Step.of('group', key(group.keys), aggregates)
    }

    private def dispatch Step step(Operator.Order order) {
        expressions.orderBy(order.keys)
    }

    private def dispatch Step step(Operator.Distinct distinct) {
        Step.of('distinct').with(key(distinct.values))
    }

    private def dispatch Step step(Operator.Skip skip) {
        Step.of('skip', expressions.expression(skip.count.value), string(skip.count.place))
    }

    private def dispatch Step step(Operator.Limit limit) {
        Step.of('limit', expressions.expression(limit.count.value), string(limit.count.place))
    }

    private def dispatch Step step(Operator other) {
        throw new IllegalArgumentException(other.class.simpleName)
    }

    private def Groovy.Closure key(List<Expr> parts) {
        if (parts.size == 1) expressions.function(parts.head) else expressions.listFunction(parts)
    }
}
