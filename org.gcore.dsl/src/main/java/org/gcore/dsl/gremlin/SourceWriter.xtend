package org.gcore.dsl.gremlin

import java.util.ArrayList
import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.Operator

import static org.gcore.dsl.groovy.Literals.string
import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes the sources of FROM that extend each row: the members of a list, and the rows of several tables. */
package class SourceWriter {
    val extension Translation translation
    val RowScope row

    new(Translation translation, RowScope row) {
        this.translation = translation
        this.row = row
    }

    def Steps members(Operator.Unwind unwind) {
        requirePortable(unwind.variable)
        keepTraversersApart
        val members = lists.cells(unwind.list, row)
        if (!members.type.nullable) {
            return members.steps.then(bind(row, unwind.variable, members.type))
        }
        // A label cannot stand for null.
        val name = string(unwind.variable.name)
        val holder = bindHolder(row, 'member')
        row.hold(new Expr.Ref(unwind.variable), Term.ofCell(gremlin('''select(«name»)'''), members.type), null)
        gremlin('''«members.steps».project(«name»).«holder»''')
    }

    def Steps tables(Operator.Union union) {
        requirePortable(union.columns.head)
        val columns = union.columns.filter[!row.has(it)].toList
        val scopes = new ArrayList(union.tables.map[row.copy => [provisional = row.provisional && !(labelled.empty && held.empty)]])
        val rows = (0 ..< scopes.size).map[operators.nested(union.tables.get(it).operators, scopes.get(it))].toList
        val fields = new ArrayList(scopes.map[<String, Steps>newLinkedHashMap])
        val holder = bindHolder(row, 'row')
        for (column : columns) {
            val terms = new ArrayList(scopes.map[values.value(new Expr.Ref(column), it)])
            val type = terms.map[type].reduce[one, other|one.or(other)]
            terms.forEach[term, i|fields.get(i).put(column.name, new Term(term.steps, type).cell)]
            row.hold(new Expr.Ref(column), Term.ofCell(gremlin('''select(«string(column.name)»)'''), type), null)
        }
        // In a flatMap(), a table is sorted and grouped for each row by itself.
        val tables = (0 ..< scopes.size).map[i|
            gremlin('''flatMap(«rows.get(i)».«IF columns.empty»constant(0)«ELSE»«GroupWriter.project(fields.get(i)).onNewLine»«ENDIF»)''')].toList
        ObjectWriter.either(tables).then(holder)
    }
}
