package org.gcore.dsl.gremlin

import java.util.ArrayList
import java.util.List
import java.util.Objects
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.RegexPlan
import org.gcore.dsl.plan.Variable

import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes a search that repeats one step of cost 1 as a single repeat(), breadth first. */
package class LoopWriter {
    val extension Translation translation
    val StrideWriter strides
    val RegexPlan regex
    val boolean cycle

    new(Translation translation, StrideWriter strides, RegexPlan regex, boolean cycle) {
        this.translation = translation
        this.strides = strides
        this.regex = regex.bare
        this.cycle = cycle
    }

    /** Null for another regex. */
    def Walks write(boolean measures, boolean keepsWalk) {
        val given = if (regex instanceof RegexPlan.RepeatGiven) regex
        val least = if (given?.min instanceof Expr.Constant) (given.min as Expr.Constant).value as Long
        val repeat = if (least !== null) new RegexPlan.Repeat(given.part, least.intValue, null) else if (regex instanceof RegexPlan.Repeat) regex
        if (repeat === null) {
            return null
        }
        val parts = repeat.part.bare.sequence
        val moving = parts.filter[!(it instanceof RegexPlan.NodeTest)].toList
        val choices = if (moving.size == 1) moving.head.choices else #[]
        val fits = if (keepsWalk) [RegexPlan step|step instanceof RegexPlan.Edge]
            else [RegexPlan step|step.parts.empty && StrideWriter.costsOne(step) && (!cycle || Automaton.moves(step))]
        if (choices.empty || !choices.forall(fits) || repeat.min > 1 || Objects.equals(repeat.max, 0)) {
            return null
        }
        val edge = if (keepsWalk) fresh('edge')
        val node = if (keepsWalk) usage.label(fresh('node'))
        val step = Steps.joined(parts.map[if (it === moving.head) either(choices, edge) else strides.stride(it).steps])
        val counts = if (measures) gremlin('''sack(Operator.sum).by(constant(1L))''')
        val most = if (given !== null) parameters.given(given.max)
        val goesOn = if (given !== null) gremlin('''where(loops().is(P.lt(«most»)))''')
        val checked = if (given !== null) gremlin('''sideEffect(constant(«least»).is(P.gt(«most»)).«failures.fail(given.place, 'the lower bound is above the upper bound')»)''')
        val round = gremlin('''«goesOn».«step».dedup()«IF keepsWalk».as(«node»)«ENDIF».«counts»«IF measures || repeat.max !== null || given !== null».barrier()«ENDIF»''')
        val times = if (repeat.max !== null) gremlin('''times(«repeat.max»)''')
        val rounds = if (repeat.min == 0 && !cycle) gremlin('''emit().repeat(«round»).«times».dedup()''')
            else gremlin('''repeat(«round»).emit().«times»''')
        new Walks(
            gremlin('''«checked».«IF measures»sack(Operator.assign).by(constant(0L)).«ENDIF»«IF keepsWalk»as(«node»).«ENDIF»«if (measures) rounds.onNewLine else rounds»'''),
            Steps.NONE, new Term(gremlin('''sack()'''), ValueType.COUNT), if (keepsWalk) gremlin('''select(Pop.all, «node»)'''),
            if (keepsWalk) gremlin('''coalesce(select(Pop.all, «usage.label(edge)»), constant([]))'''))
    }

    private def Steps either(List<RegexPlan> choices, Variable edge) {
        val ways = new ArrayList(choices.map[step|
            if (step instanceof RegexPlan.Edge) strides.across(step, edge) else gremlin('''flatMap(«strides.stride(step).steps»)''')])
        if (ways.size == 1) ways.head else gremlin('''union(«ways»)''')
    }

    static def RegexPlan bare(RegexPlan regex) {
        if (regex instanceof RegexPlan.Named) regex.definition.bare else regex
    }

    private static def List<RegexPlan> sequence(RegexPlan regex) {
        if (regex instanceof RegexPlan.Sequence) regex.parts.flatMap[bare.sequence].toList else #[regex]
    }

    private static def List<RegexPlan> choices(RegexPlan regex) {
        if (regex instanceof RegexPlan.Either) regex.choices.flatMap[bare.choices].toList else #[regex]
    }
}
