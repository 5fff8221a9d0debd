package org.gcore.dsl.gremlin

import java.util.List
import org.gcore.dsl.plan.Expr
import org.gcore.dsl.plan.GremlinFilter
import org.gcore.dsl.plan.Move
import org.gcore.dsl.plan.Operator

/** Knows the matches that have at most one row, since they only look up nodes by their ids or unique keys. */
package class SingleRow {
    /** {@code row} is what the operators have bound. A key is unique only among the types that their own tests leave. */
    static def boolean isGivenBy(Iterable<Operator> operators, RowScope row) {
        val active = operators.filter[!OperatorWriter.isPassive(it) && !(it instanceof Operator.Filter)].toList
        if (active.size != 1 || !(active.head instanceof Operator.Scan)) {
            return false
        }
        val moves = (active.head as Operator.Scan).route.moves
        moves.forall[it instanceof Move.Check || it instanceof Move.Note || it instanceof Move.Start && findsOne(it as Move.Start, moves, row)]
    }

    private static def boolean findsOne(Move.Start start, List<Move> moves, RowScope row) {
        val types = row.labelled.get(start.node)?.objects
        // A parameter may be a list of ids.
        start.ids.size == 1 && start.ids.head instanceof Expr.Constant ||
            types !== null && moves.filter(Move.Check).map[test].filter(GremlinFilter.Has).exists [
                subject === start.node && relation === GremlinFilter.Relation.EQ && operand.variables.empty && types.key(key).unique
            ]
    }
}
