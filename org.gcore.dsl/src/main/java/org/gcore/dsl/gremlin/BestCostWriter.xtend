package org.gcore.dsl.gremlin

import org.gcore.dsl.groovy.Groovy
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Direction
import org.gcore.dsl.plan.Move
import org.gcore.dsl.plan.Operator
import org.gcore.dsl.plan.RegexPlan
import org.gcore.dsl.plan.Variable
import org.gcore.dsl.types.Interval

import static org.gcore.dsl.groovy.Literals.string
import static org.gcore.dsl.groovy.Steps.gremlin

/**
 * Writes the search for the cheapest walks over one kind of edge: a walk goes on while it is among the best to its node. The best
 * costs are a side effect, which all traversers share, so this serves only a search that starts once.
 */
package class BestCostWriter {
    val extension Translation translation
    val RegexPlan.Repeat repeat
    val long count

    new(Translation translation, RegexPlan regex, long count) {
        this.translation = translation
        this.count = count
        repeat = switch bare : LoopWriter.bare(regex) {
            RegexPlan.Repeat: bare
        }
    }

    /** {@code oneEnd} tells whether it can end at one node only. */
    def boolean applies(boolean oneEnd) {
        repeat !== null && repeat.min <= 1 && (repeat.max === null || repeat.max > 0) && (count == 1 || oneEnd) && switch step : step {
            // Both ways, a loop would count as two walks.
            RegexPlan.Priced: count == 1 || step.edge.direction !== Direction.BOTH
            RegexPlan.Segment: step.cost !== null && onlyEdge(step) !== null
            default: false
        }
    }

    /** {@code reached} is the filter of the far end. */
    def Walks write(StrideWriter strides, Steps reached, boolean oneEnd, boolean keepsWalk) {
        keepTraversersApart
        val before = failures.count
        val edge = switch step : step {
            RegexPlan.Segment: onlyEdge(step)
            default: fresh('edge')
        }
        val stride = switch step : step {
            RegexPlan.Priced: strides.priced(step, edge)
            default: strides.stride(step)
        }
        val node = if (keepsWalk) usage.label(fresh('node'))
        val here = usage.label(fresh('here'))
        val best = string(fresh('best').name)
        // A step with a faulty cost is an error, also beyond the far end.
        val arrived = if (oneEnd && failures.count == before) string(fresh('arrived').name)
        val worthwhile = if (arrived !== null) unbeaten(gremlin('''select(«arrived»).unfold()''')).onNewLine
        val known = gremlin('''select(«best»).select(select(«here»))«IF count > 1».unfold()«ENDIF»''')
        val round = gremlin('''«worthwhile».
            «stride.steps».sack(Operator.sum).by(«stride.cost.steps»).
            «unbeaten(here, known)»«IF keepsWalk».as(«node»)«ENDIF».
            sideEffect(group(«best»).by().by(sack().«IF count > 1»fold«ELSE»min«ENDIF»())).«IF arrived !== null»
            sideEffect(«reached».sack().aggregate(«arrived»)).«ENDIF»
            barrier()''')
        val times = if (repeat.max !== null) gremlin('''times(«repeat.max»)''')
        val rounds = if (repeat.min == 0) gremlin('''emit().repeat(«round»).«times»''') else gremlin('''repeat(«round»).emit().«times»''')
        // Without the barrier, TinkerPop would move the dedup() in front of the order().
        val cheapest = gremlin('''order().by(sack()).«IF oneEnd»limit(«count»)«ELSE»barrier().dedup()«ENDIF»''')
        val type = stride.cost.type.or(ValueType.ofConstant(0L))
        new Walks(
            gremlin('''sack(Operator.assign).by(constant(0L))«IF keepsWalk».as(«node»)«ENDIF».
                «rounds».
                «reached».«cheapest»'''),
            Steps.NONE,
            new Term(gremlin('''sack()'''), ValueType.number(type.kinds, new Interval(0, type.range.reach).times(ValueType.COUNT.range))),
            if (keepsWalk) gremlin('''select(Pop.all, «node»)'''),
            if (keepsWalk) gremlin('''coalesce(select(Pop.all, «usage.label(edge)»), constant([]))'''))
    }

    private def RegexPlan step() {
        LoopWriter.bare(repeat.part)
    }

    private def Steps unbeaten(Steps costs) {
        unbeaten(null, costs)
    }

    /** Keeps a walk unless enough of the costs are as low as its own. Its node has the label {@code here}, if that is not null. */
    private def Steps unbeaten(Groovy here, Steps costs) {
        val own = usage.label(fresh('own'))
        gremlin('''not(«IF here !== null»as(«here»).«ENDIF»sack().as(«own»).«costs».where(P.lte(«own»))«IF count > 1».skip(«count - 1»)«ENDIF»)''')
    }

    /** Null unless each match of the clause is another edge of its start. */
    private static def Variable onlyEdge(RegexPlan.Segment segment) {
        val active = segment.match.operators.filter[!OperatorWriter.isPassive(it) && !(it instanceof Operator.Filter)].toList
        val follow = active.filter(Operator.Follow).head
        if (segment.walk.size != 3 || !Automaton.moves(segment) || active.size != 1 || follow?.from !== segment.start) {
            return null
        }
        val moves = follow.route.moves.tail.filter[!(it instanceof Move.Check || it instanceof Move.Note)].toList
        if (moves.size == 1) moves.filter(Move.Hop).head?.edge
    }
}
