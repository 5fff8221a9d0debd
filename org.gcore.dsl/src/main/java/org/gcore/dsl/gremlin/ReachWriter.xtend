package org.gcore.dsl.gremlin

import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.RegexPlan

import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes a regex as the steps to the nodes that it reaches. Each of its steps has a dedup(), so it passes a node once. */
package class ReachWriter {
    val StrideWriter strides
    val Steps unique

    /** {@code unique} drops a node that the same start has reached before. */
    new(StrideWriter strides, Steps unique) {
        this.unique = unique
        this.strides = strides
    }

    def dispatch Steps reach(RegexPlan step) {
        val steps = strides.stride(step).steps
        switch step {
            RegexPlan.NodeTest: steps
            // The labels of one match must not be seen by the next.
            RegexPlan.Segment: gremlin('''flatMap(«steps»).«unique»''')
            default: steps.once
        }
    }

    def dispatch Steps reach(RegexPlan.Named named) {
        reach(named.definition)
    }

    def dispatch Steps reach(RegexPlan.Sequence sequence) {
        Steps.joined(sequence.parts.map[reach])
    }

    def dispatch Steps reach(RegexPlan.Either either) {
        gremlin('''union(«either.choices.map[reach]»).«unique»''')
    }

    def dispatch Steps reach(RegexPlan.Repeat repeat) {
        val copies = if (repeat.max === null) Math.max(0, repeat.min - 1) else repeat.min
        val fixed = Steps.joined((0 ..< copies).map[reach(repeat.part)])
        if (repeat.max === null) {
            val round = reach(repeat.part).once
            return fixed.then(if (repeat.min == 0) gremlin('''emit().repeat(«round»).«unique»''') else gremlin('''repeat(«round»).emit().«unique»'''))
        }
        fixed.then((repeat.min ..< repeat.max).fold(Steps.NONE)[rest, copy|gremlin('''union(identity(), «reach(repeat.part)».«rest»).«unique»''')])
    }

    private def Steps once(Steps steps) {
        if (steps.ending == 'dedup') steps else gremlin('''«steps».«unique»''')
    }
}
