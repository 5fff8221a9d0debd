package org.gcore.dsl.gremlin

import java.util.Map
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.Variable

import static org.gcore.dsl.groovy.Literals.string
import static org.gcore.dsl.groovy.Steps.gremlin

/** A row as a map, to take it through a step that forgets labels. It has only the variables that are read afterwards. */
package class CarriedRow {
    val extension Translation translation
    val Map<Variable, ValueType> types = newLinkedHashMap
    val Map<Variable, Variable> marks = newHashMap
    public val Map<String, Steps> fields = newLinkedHashMap

    new(Translation translation, RowScope row) {
        this.translation = translation
        val carrier = fresh('row').name
        for (variable : row.labelled.keySet + row.held.keySet.filter(Expr.Ref).map[it.variable]) {
            val mark = new Variable(variable.name + '?' + carrier, Variable.Kind.VALUE, null)
            val held = row.held.get(new Expr.Ref(variable))
            marks.put(variable, mark)
            types.put(variable, if (held === null) row.labelled.get(variable) else held.term.type.nullIf(held.absent))
            if (usage.needsColumn(mark)) {
                fields.put(variable.name, values.value(new Expr.Ref(variable), row).cell)
            }
        }
        if (fields.empty) {
            fields.put(carrier, gremlin('''constant(0)'''))
        }
    }

    /** Adds the variables to a row whose traverser has come to the map. */
    def Steps unpack(RowScope row) {
        val label = bindHolder(row, 'row')
        types.forEach [ variable, type |
            row.hold(new Expr.Ref(variable), Term.ofCell(gremlin('''select(«string(variable.name)»)'''), type), marks.get(variable))
        ]
        label
    }
}
