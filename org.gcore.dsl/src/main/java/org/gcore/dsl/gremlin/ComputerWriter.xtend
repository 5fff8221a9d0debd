package org.gcore.dsl.gremlin

import java.util.ArrayList
import java.util.List
import java.util.Set
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Atom
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.Operator
import org.gcore.dsl.plan.RegexPlan
import org.gcore.dsl.plan.Table
import org.gcore.dsl.plan.Variable

import static org.gcore.dsl.groovy.Literals.string
import static org.gcore.dsl.groovy.Steps.gremlin

/**
 * Writes the rows of a table for a GraphComputer. There a traverser can read only the node that it is at, and a label holds an element
 * without its properties; anything else silently gives nothing. So the traverser goes to fetch each value once the match is
 * done, and no step after that may read the graph.
 */
package class ComputerWriter {
    static val Set<String> HOPS = #{'V', 'out', 'in', 'both', 'outE', 'inE', 'bothE', 'inV', 'outV'}
    static val Set<String> READS = #{'values', 'properties', 'label', 'has', 'hasNot', 'hasLabel'}
    /** Their child traversals move on with the traverser, as its own steps do. */
    static val Set<String> GLOBAL = #{'union', 'repeat'}

    val extension Translation translation
    val RowScope row

    /** The steps of a match with a search, which {@link #rows} leaves to {@link #whole}. */
    Steps searched

    new(Translation translation, RowScope row) {
        this.translation = translation
        this.row = row
    }

    def Steps rows(List<Operator> all, List<Table.Column> columns) {
        val end = all.size - all.reverseView.takeWhile[!OperatorWriter.matches(it)].size
        val isLate = [Operator it|it instanceof Operator.Filter || it instanceof Operator.Bind]
        val later = (all.take(end).filter(isLate) + all.drop(end)).toList
        val match = Steps.joined(new ArrayList(all.take(end).reject(isLate).map[matching(all.take(end).filter[OperatorWriter.matches(it)].toList)].toList))
        requireAtOneNode(match)
        row.settle
        val read = (later.flatMap[expressions] + columns.map[value]).flatMap[properties].toSet
        val fetched = Steps.joined(new ArrayList(read.map[fetch].toList))
        // Nothing may be read off the element that the traverser happens to be at.
        row.at = null
        val rest = operators.afterMatch(later.map[withKeys(read)].immutableCopy, Steps.NONE, row, null, true, true)
        requireNoReading(rest)
        val found = match.labelledApart.then(fetched)
        searched = if (all.exists[it instanceof Operator.Search]) found
        if (searched === null) found.then(rest) else rest
    }

    /**
     * Holds the rows back until the search has ended. The master takes each dedup() of the search for the end of all work, and would
     * count or sort only the rows that had come by then.
     */
    def Steps whole(Steps table) {
        if (searched === null) {
            return table
        }
        val labels = searched.all.filter[name == 'as'].map[arguments.head].toSet.toList
        val row = Steps.of(Groovy.Step.of('project', labels)).then(Steps.joined(labels.map[gremlin('''by(select(«it»))''')]))
        val restored = Steps.joined(labels.map[gremlin('''select('row?').select(«it»).as(«it»)''')])
        val rest = gremlin('''cap('rows?').flatMap(unfold().as('row?').«restored».«table»)''')
        gremlin('''«searched».«row.onNewLine».local(aggregate('rows?')).not(identity()).«rest.onNewLine»''')
    }

    /** A computer loses the label of a step that branches or gathers, so another step takes it. */
    private static def Steps labelledApart(Steps steps) {
        val all = <Groovy.Step>newArrayList
        for (step : steps.all) {
            if (step.name == 'as' && !all.empty && (GLOBAL.contains(all.lastOrNull.name) || all.lastOrNull.name == 'dedup')) {
                all += gremlin('''map(identity())''').all
            }
            all += step
        }
        new Steps(all)
    }

    def void requireNoReading(Steps steps) {
        if (steps.uses(HOPS) || steps.uses(READS) || steps.uses(#{'aggregate', 'sideEffect', 'repeat'})) {
            throw refusal('reads labels, neighbours or a subquery after its match')
        }
    }

    private def Steps matching(Operator operator, List<Operator> match) {
        if (operator instanceof Operator.Search) search(operator, match)
        else if (operator instanceof Operator.Note || operator instanceof Operator.Scan || operator instanceof Operator.Follow) operators.step(operator, row)
        else throw refusal('has a join, a subquery, FROM or an OPTIONAL block')
    }

    /** Each start must come once, since all traversers share the steps that drop repeats. */
    private def Steps search(Operator.Search search, List<Operator> match) {
        val path = search.path
        val from = if (search.backwards) path.target else path.source
        val to = if (search.backwards) path.source else path.target
        val regex = if (search.backwards) (path.walks as Atom.Computed).backwards else (path.walks as Atom.Computed).forwards
        val start = match.head
        if (match.indexOf(search) != 1 || !(start instanceof Operator.Scan) || row.has(to) || row.labelled.size != 1) {
            throw refusal('has a path that does not lead from its first node to a new one')
        } else if (path.quantifier != new Atom.Quantifier(Atom.Selection.SHORTEST, 1) || !regex.isOfEdges) {
            throw refusal('has a path with a quantifier, a node test, a PATH clause or a parameter')
        }
        Automaton.requireSmall(regex, path.path)
        val reached = usage.label(fresh('reached'))
        val walk = new ReachWriter(new StrideWriter(translation, row.away, path.path, false),
            gremlin('''as(«reached»).dedup(«usage.label(from)», «reached»)''')).reach(regex)
        val steps = gremlin('''«goTo(row, from)».«walk».«bind(row, to, MoveWriter.anyNode(to))»''').onNewLine
        val tests = search.ends?.operators?.map[each|if (each instanceof Operator.Scan) new Operator.Follow(to, each.route) else each]
        if (tests === null) steps else steps.then(Steps.joined(new ArrayList(tests.map[operators.step(it, row)])))
    }

    private static def boolean isOfEdges(RegexPlan regex) {
        regex instanceof RegexPlan.Edge ||
            !regex.parts.empty && !(regex instanceof RegexPlan.Both) && !(regex instanceof RegexPlan.RepeatGiven) && regex.parts.forall[isOfEdges]
    }

    private def void requireAtOneNode(Steps match) {
        if (match.all.filter[name == 'V'].size > 1 || match.opening != 'V') {
            throw refusal('has patterns that are not connected')
        }
        match.requireLocalChildren
    }

    private def void requireLocalChildren(Steps steps) {
        for (step : steps.all) {
            for (child : step.arguments.filter(Groovy.Chain).map[new Steps(it.steps)]) {
                if (GLOBAL.contains(step.name)) {
                    child.requireLocalChildren
                } else if (child.uses(HOPS) || child.uses(READS) && child.uses(#{'select'}) || step.name == 'optional') {
                    throw refusal('has a condition on two nodes, a cycle, a pattern in WHERE or an OPTIONAL block')
                }
            }
        }
    }

    private def Steps fetch(Expr.Property property) {
        val term = values.value(property, row)
        val name = new Variable(property.owner.name + '.' + property.key + '?', Variable.Kind.VALUE, null)
        val own = gremlin('''values(«string(property.key)»)''')
        val plain = !term.type.nullable && !term.type.several
        val steps = gremlin('''«goTo(row, property.owner)».«IF plain»«own»«ELSE»map(«own».fold())«ENDIF».as(«usage.label(name)»)''').onNewLine
        row.at = null
        row.hold(property, new Term(gremlin('''select(«usage.label(name)»)«IF !plain».unfold()«ENDIF»'''), term.type), null)
        steps
    }

    /** A group keeps the values that are read of its nodes as further keys. */
    private static def Operator withKeys(Operator operator, Set<Expr.Property> read) {
        if (operator instanceof Operator.Group)
            new Operator.Group((operator.keys + read.filter[operator.keys.contains(new Expr.Ref(owner))]).toSet.toList, operator.aggregations)
        else operator
    }

    private def Iterable<Expr> expressions(Operator operator) {
        switch operator {
            Operator.Filter: #[operator.condition]
            Operator.Bind: #[operator.value]
            Operator.Order: operator.keys.map[value]
            Operator.Distinct: operator.values
            Operator.Group: operator.keys + operator.aggregations.flatMap[#[argument].filterNull + order.map[value]]
            Operator.Evaluate,
            Operator.Optional: throw refusal('has a subquery or an OPTIONAL block')
            default: #[]
        }
    }

    private static def List<Expr.Property> properties(Expr expr) {
        val found = <Expr.Property>newArrayList
        if (expr instanceof Expr.Property) {
            found += expr
        }
        expr.withParts[part|found += part.properties; part]
        found
    }

    static def NoGremlinForm refusal(String reason) {
        new NoGremlinForm(null, 'a GraphComputer cannot run this query: it ' + reason, 'run it without --computer')
    }
}
