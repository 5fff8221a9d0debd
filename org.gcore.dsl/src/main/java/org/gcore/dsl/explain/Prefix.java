package org.gcore.dsl.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Route;

/** The operators that give the rows of one line of a plan. It is immutable. */
final class Prefix {
    static final Prefix EMPTY = new Prefix(null, null);

    private final Prefix before;
    private final Object last;

    private Prefix(Prefix before, Object last) {
        this.before = before;
        this.last = last;
    }

    /** The moves of a traversal are added one by one, after its operator. */
    Prefix then(Object operatorOrMove) {
        return new Prefix(this, operatorOrMove);
    }

    List<Operator> operators() {
        Deque<Object> steps = new ArrayDeque<>();
        for (Prefix prefix = this; prefix != EMPTY; prefix = prefix.before) {
            steps.push(prefix.last);
        }
        List<Operator> operators = new ArrayList<>();
        while (!steps.isEmpty()) {
            Operator operator = (Operator) steps.pop();
            List<Move> moves = new ArrayList<>();
            while (steps.peek() instanceof Move) {
                moves.add((Move) steps.pop());
            }
            if (operator instanceof Operator.Scan scan) {
                operators.add(new Operator.Scan(cut(scan.route(), moves)));
            } else {
                operators.add(
                        operator instanceof Operator.Follow follow
                                ? new Operator.Follow(follow.from(), cut(follow.route(), moves))
                                : operator);
            }
        }
        return operators;
    }

    private static Route cut(Route route, List<Move> moves) {
        return new Route(route.graph(), moves, route.rejoined());
    }
}
