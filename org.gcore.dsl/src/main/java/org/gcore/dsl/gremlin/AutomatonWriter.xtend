package org.gcore.dsl.gremlin

import java.util.ArrayList
import java.util.List
import java.util.Set
import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Literals
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.RegexPlan
import org.gcore.dsl.plan.Variable
import org.gcore.dsl.types.Interval

import static org.gcore.dsl.groovy.Steps.gremlin

/**
 * Writes a search in the product of the graph and a regex's automaton. A traverser is an entry: a map of the node that a walk is
 * at, its state, its cost, and its nodes and edges if they are kept.
 */
package class AutomatonWriter {
    static val Steps NODE = gremlin('''select('at')''')
    static val Steps PLACE = gremlin('''select('at', 'state')''')
    static val Steps WALK = gremlin('''select('at', 'state', 'edges')''')
    /** Without the barrier, TinkerPop would move a dedup() that follows in front of the order(). */
    static val Steps CHEAPEST_FIRST = gremlin('''order().by(select('cost')).by(select('fresh')).barrier()''')
    static val Groovy SETTLED = Groovy.text("['fresh': false]")

    val extension Translation translation
    val Automaton automaton
    val boolean keepsWalk
    val List<Stride> strides

    new(Translation translation, StrideWriter writer, Automaton automaton, boolean keepsWalk) {
        this.translation = translation
        this.automaton = automaton
        this.keepsWalk = keepsWalk
        strides = new ArrayList(automaton.states.map[writer.stride(step)])
        keepTraversersApart
    }

    /** One cheapest walk to each node. */
    def Walks shortest() {
        if (isUnweighted) walks(gremlin('''«everywhere».
            «accepted».dedup().by(select('at'))''')) else cheapest(1)
    }

    /** The cheapest entry for each node and state. */
    def Steps everywhere() {
        if (isUnweighted) gremlin('''«first(false)».
            emit().repeat(«onward(false)».dedup().by(«PLACE»).barrier())''') else gremlin('''«relaxed(1)».unfold()''')
    }

    private def boolean isUnweighted() {
        automaton.states.forall[StrideWriter.costsOne(step)]
    }

    /** The cheapest walks to each node. */
    def Walks cheapest(long count) {
        val ends = if (count == 1) gremlin('''dedup().by(select('at'))''')
            else gremlin('''dedup().by(select('at', 'edges')).«firstOfEach(NODE, count)»''')
        walks(gremlin('''«relaxed(count)».
            flatMap(unfold().«accepted».«byCost».«ends»)'''))
    }

    /**
     * All entries are one list. Each round extends those that the last one found, and keeps the cheapest for each node and state,
     * the older first; a round that finds none ends the search.
     */
    private def Steps relaxed(long count) {
        val best = if (count == 1) gremlin('''dedup().by(«PLACE»)''') else gremlin('''dedup().by(«WALK»).«firstOfEach(PLACE, count)»''')
        gremlin('''map(«first(true)».fold()).
            until(not(unfold().select('fresh').is(true))).
            repeat(map(unfold().
                union(merge(«SETTLED»), where(select('fresh').is(true)).«onward(true)»).
                «CHEAPEST_FIRST».
                «best».fold()))''')
    }

    /** Every cheapest walk to each node that is {@code wanted}: from there back to the start, over the steps that add no needless cost. */
    def Walks allCheapest(Steps everywhere, Steps wanted, Variable path) {
        if ((0 ..< strides.size).exists[strides.get(it).cost.type.range.low <= 0 && !(automaton.states.get(it).step instanceof RegexPlan.NodeTest)]) {
            throw new NoGremlinForm(path, 'Gremlin finds ALL SHORTEST only where each step costs something',
                'declare a range above 0 for the cost with GRAPH TYPE')
        }
        val label = [String wish|usage.label(fresh(wish))]
        val all = label.apply('entries')
        val costs = label.apply('costs')
        val table = label.apply('steps')
        val own = label.apply('entry')
        val place = label.apply('place')
        val least = label.apply('least')
        val steps = moves[stride, entry|gremlin('''project('at', 'state', 'cost', 'before', 'nodes', 'edges').by().by(constant(«stride.key.number»)).
            by(«added(entry, stride.value)»).by(«entry».«PLACE»).by(«stride.value.nodes»).by(«stride.value.edges»)''')]
        val lookUp = [Groovy map, Steps key|gremlin('''map(«key»).as(«place»).select(«map»).select(select(«place»))''')]
        val isLeast = [Steps cost|gremlin('''filter(as(«own»).«cost».as(«least»).select(«own»).select('cost').where(P.eq(«least»)))''')]
        val prepended = [String field|gremlin('''union(select(«Literals.string(field)»), select(«own»).select(«Literals.string(field)»)).unfold().fold()''')]
        val ofEnd = gremlin('''select(«place»).map(unfold().select('cost').min())''')
        val into = lookUp.apply(table, gremlin('''select('before')'''))
        walks(gremlin('''map(«everywhere».fold()).as(«all»).
            map(unfold().group().by(«PLACE»).by(select('cost').min())).as(«costs»).
            map(select(«all»).unfold().«steps».«isLeast.apply(lookUp.apply(costs, PLACE))».group().by(«PLACE»)).as(«table»).
            flatMap(select(«all»).unfold().«accepted».filter(select('at').«wanted»).group().by(select('at')).select(Column.values).unfold()).
            flatMap(as(«place»).unfold().«isLeast.apply(ofEnd)»).
                project('at', 'cost', 'before', 'nodes', 'edges').by(select('at')).by(select('cost')).by(«PLACE»).by(constant([])).by(constant([])).
                emit(select('before').select('state').is(0L)).
                repeat(flatMap(as(«own»).«into».unfold().
                    project('at', 'cost', 'before', 'nodes', 'edges').by(select(«own»).select('at')).by(select(«own»).select('cost')).
                    by(select('before')).by(«prepended.apply('nodes')»).by(«prepended.apply('edges')»)).dedup().by(select('before', 'edges'))).
                dedup().by(select('edges')).
                merge(project('nodes').by(union(select('before').select('at'), select('nodes').unfold()).fold())))'''))
    }

    /** Each walk that repeats no node, but for its two ends. */
    def Walks simple() {
        automaton.requireSureSteps
        val hasRepeat = gremlin('''groupCount().select(Column.values).unfold().is(P.gt(1L))''')
        val repeats = gremlin('''or(select('nodes').unfold().skip(1L).«hasRepeat», select('nodes').reverse().unfold().skip(1L).«hasRepeat»)''')
        walks(gremlin('''«first(false)».
            emit().repeat(flatMap(«onward(false)».not(«repeats»)).dedup().by(select('at', 'state', 'edges', 'cost'))).
            «accepted».«byCost».dedup().by(select('at', 'edges'))'''))
    }

    /** A map of the nodes and edges on any walk between two nodes: the steps that the start reaches, and that lead to the end. */
    def Steps onAnyWalk(Steps start, Steps end) {
        val goal = usage.label(fresh('end'))
        val table = usage.label(fresh('steps'))
        val here = usage.label(fresh('place'))
        val steps = moves[stride, entry|gremlin('''project('at', 'state', 'before', 'nodes', 'edges').by().
            by(constant(«stride.key.number»)).by(«entry».«PLACE»).by(«stride.value.nodes»).by(«stride.value.edges»)''')]
        val into = gremlin('''as(«here»).select(«table»).select(select(«here»)).unfold()''')
        val parts = [String kind|gremlin('''union(«IF kind == 'nodes'»«start», «ENDIF»unfold().select(«Literals.string(kind)»).unfold()).dedup().fold()''')]
        gremlin('''«end».as(«goal»).
            map(«start».project('at', 'state').by().by(constant(0L)).emit().repeat(«steps».«PLACE».dedup()).«steps».group().by(«PLACE»)).as(«table»).
            map(constant([«numbers(automaton.accepting)»]).unfold().project('at', 'state').by(select(«goal»)).by().
                emit().repeat(flatMap(«into».select('before')).dedup()).flatMap(«into»).fold()).
            project('nodes', 'edges').by(«parts.apply('nodes')»).by(«parts.apply('edges')»)''')
    }

    private def Walks walks(Steps steps) {
        val type = strides.map[cost.type].fold(ValueType.ofConstant(0L))[all, each|all.or(each)]
        new Walks(steps, gremlin('''select('at')'''),
            new Term(gremlin('''select('cost')'''), ValueType.number(type.kinds, new Interval(0, type.range.reach).times(ValueType.COUNT.range))),
            gremlin('''select('nodes')'''), gremlin('''select('edges')'''))
    }

    private def Steps first(boolean marksFresh) {
        entry(0L, gremlin('''constant(0L)'''), gremlin('''map(fold())'''), gremlin('''constant([])'''), marksFresh)
    }

    /** From an entry to those that are one step further. */
    private def Steps onward(boolean marksFresh) {
        moves [ stride, before |
            val next = stride.value
            entry(stride.key.number,
                added(before, next),
                if (keepsWalk) appended(before, 'nodes', next.nodes), if (keepsWalk) appended(before, 'edges', next.edges), marksFresh)
        ]
    }

    private static def Steps added(Steps entry, Stride stride) {
        gremlin('''sack(Operator.assign).by(«entry».select('cost')).sack(Operator.sum).by(«stride.cost.steps»).sack()''')
    }

    private def Steps appended(Steps before, String field, Steps more) {
        gremlin('''union(«before».select(«Literals.string(field)»), «more»).unfold().fold()''')
    }

    /** Takes each step that the entry's state allows. {@code then} gets steps that lead back to the entry. */
    private def Steps moves((Pair<Automaton.State, Stride>, Steps)=>Steps then) {
        val entry = usage.label(fresh('entry'))
        val back = gremlin('''select(«entry»)''')
        val branches = (0 ..< strides.size).map [ i |
            val state = automaton.states.get(i)
            gremlin('''«isIn(state.before)».select('at').«strides.get(i).steps».
                «then.apply(state -> strides.get(i), back)»''')
        ].toList
        gremlin('''flatMap(as(«entry»).«IF branches.empty»«Term.NOTHING»«ELSEIF branches.size == 1»«branches.head»«ELSE»union(«branches»)«ENDIF»)''')
    }

    private def Steps entry(long state, Steps cost, Steps nodes, Steps edges, boolean marksFresh) {
        val fields = newLinkedHashMap('at' -> Steps.NONE, 'state' -> gremlin('''constant(«state»)'''), 'cost' -> cost)
        if (keepsWalk) {
            fields.put('nodes', nodes)
            fields.put('edges', edges)
        }
        if (marksFresh) {
            fields.put('fresh', gremlin('''constant(true)'''))
        }
        GroupWriter.project(fields)
    }

    private def Steps byCost() {
        gremlin('''order().by(select('cost'))«IF keepsWalk».by(select('edges').count(Scope.local))«ENDIF».barrier()''')
    }

    private def Steps accepted() {
        isIn(automaton.accepting)
    }

    private static def Steps isIn(Set<Long> states) {
        gremlin('''where(select('state').is(«IF states.size == 1»«states.head»«ELSE»P.within(«numbers(states)»)«ENDIF»))''')
    }

    private static def List<Groovy> numbers(Set<Long> states) {
        states.map[Literals.value(it)].toList
    }

    private static def Steps firstOfEach(Steps key, long count) {
        gremlin('''group().by(«key»).select(Column.values).unfold().flatMap(unfold().limit(«count»))''')
    }
}
