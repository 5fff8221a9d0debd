package org.gcore.dsl.gremlin

import java.util.List
import java.util.Locale
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Direction

import static org.gcore.dsl.groovy.Literals.*
import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes the way from a node to its neighbours. */
package class HopWriter {
    /** {@code part} keeps the edges and nodes of a partition; {@code onEdge} are further steps that stay on the edge. */
    static def Steps over(Direction direction, List<String> labels, Steps part, Steps onEdge) {
        if (part.empty && onEdge.empty) {
            return gremlin('''«direction.name.toLowerCase(Locale.ROOT)»(«strings(labels)»)''')
        }
        val outwards = gremlin('''outE(«strings(labels)»).«part».«onEdge».inV()''')
        val inwards = gremlin('''inE(«strings(labels)»).«part».«onEdge».outV()''')
        switch direction {
            case OUT: outwards
            case IN: inwards
            // otherV() would make every traverser keep its whole path.
            case BOTH: gremlin('''union(«outwards», «inwards»)''')
        }.then(part)
    }
}
