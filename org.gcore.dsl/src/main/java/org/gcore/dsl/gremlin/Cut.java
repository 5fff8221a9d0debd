package org.gcore.dsl.gremlin;

import java.util.List;
import java.util.Map;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Table;
import org.gcore.dsl.plan.Variable;

/**
 * A pipeline of the runtime target, cut after the last operator whose Gremlin form holds.
 *
 * @param traversal the operators of the one traversal that feeds the rows; none if the runtime starts them
 * @param rest the operators of the runtime
 * @param columns those of the table over the rows, or null
 * @param complete whether the traversal has the whole first block of the match
 * @param whole whether the traversal also gives the table, so that the runtime has no part
 * @param keys the properties that the traversal groups by, under the variables as which the rest reads them
 */
public record Cut(
        List<Operator> traversal,
        List<Operator> rest,
        List<Table.Column> columns,
        boolean complete,
        boolean whole,
        Map<Variable, Expr> keys) {}
