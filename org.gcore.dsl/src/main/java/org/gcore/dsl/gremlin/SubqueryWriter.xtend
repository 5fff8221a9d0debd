package org.gcore.dsl.gremlin

import org.gcore.dsl.groovy.Steps
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.Operator

import static org.gcore.dsl.groovy.Steps.gremlin

/** Writes a subquery as a child traversal. */
package class SubqueryWriter {
    val extension Translation translation
    val Expr.Subquery subquery

    new(Translation translation, Expr.Subquery subquery) {
        this.translation = translation
        this.subquery = subquery
    }

    /** Steps that give some result exactly if it has a row. */
    def Steps rows(RowScope row) {
        moves(row, MoveWriter.Use.EXISTENCE) ?: operators.nested(subquery.rows.operators, row.copy)
    }

    def Term cell(RowScope row) {
        if (target.portable && subquery.shared.empty) {
            val before = failures.count
            val alone = only(new RowScope)
            // One that may fail has to wait for a row that reads it.
            if (failures.count == before) {
                val steps = once(subquery.result, 'value', 'The subquery at ' + subquery.place + ' is the same for all rows.')[alone.steps]
                return new Term(steps, alone.type)
            }
        }
        val counted = moves(row, MoveWriter.Use.ROWS)
        if (counted === null) only(row) else new Term(gremlin('''map(«counted».count())'''), ValueType.COUNT)
    }

    /** Planned anew, since within the traversal it sees all variables at once. Null if it takes more than moves. */
    private def Steps moves(RowScope row, MoveWriter.Use use) {
        val moves = if (subquery.match !== null) row.planner(graph).withinTraversal(subquery.match)
        if (moves !== null) new MoveWriter(translation, row.copy, use).write(moves)
    }

    private def Term only(RowScope row) {
        val inner = row.copy
        val all = subquery.rows.operators
        val rows = operators.nested(all, inner)
        val cell = values.value((all.lastOrNull as Operator.Bind).value, inner)
        if (rows.empty) {
            return cell
        }
        val type = cell.type.nullIf(true)
        if (all.reverseView.takeWhile[!OperatorWriter.matches(it) && !(it instanceof Operator.Optional)].exists[hasOneRow]) {
            return new Term(gremlin('''flatMap(«rows».«cell.steps»)'''), type)
        }
        val firstTwo = new Term(gremlin('''map(«rows».limit(2L).map(«cell.cell»).fold())'''), type)
        val guarded = failures.guarded(firstTwo, row, gremlin('''count(Scope.local).is(2L)'''), subquery.place,
            'this subquery gives more than one row')
        guarded.then(gremlin('''unfold().«Term.ofCell(Steps.NONE, type).steps»'''), type)
    }

    

    private static def boolean hasOneRow(Operator operator) {
        switch operator {
            Operator.Group: operator.keys.empty
            Operator.Limit: #[0L, 1L].exists[operator.count.value == new Expr.Constant(it)]
            default: false
        }
    }
}
