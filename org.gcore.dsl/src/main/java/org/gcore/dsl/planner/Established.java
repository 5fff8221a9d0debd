package org.gcore.dsl.planner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gcore.dsl.plan.Direction;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.ObjectTypes;

/**
 * What the steps so far have shown a block's nodes to be, so that a label test that must hold is left out. A variable's own
 * types would not do for that: they follow from those very tests.
 */
final class Established {
    private final Set<Variable> own;
    private final Map<Variable, ObjectTypes> known = new HashMap<>();

    Established(Matching.Block block) {
        own = Set.copyOf(block.nodes());
    }

    /** Whether the condition tests labels that its node is known to have. If not, the node has them once it has passed. */
    boolean holdsOrNote(Expr condition) {
        List<Expr> operands = condition.operandsOf(Expr.Op.HAS_LABEL);
        if (operands.isEmpty()
                || !(operands.get(0) instanceof Expr.Ref ref)
                || !own.contains(ref.variable())
                || !isTyped(ref.variable())) {
            return false;
        }
        List<String> labels = Pushdown.labels(operands.get(1));
        ObjectTypes before = of(ref.variable());
        known.put(ref.variable(), before.labelled(labels));
        return before.allHave(labels);
    }

    void follow(Move.Hop hop) {
        if (isTyped(hop.from()) && own.contains(hop.to())) {
            ObjectTypes edges = hop.from().graph().type().of(Type.EDGE).labelled(hop.labels());
            ObjectTypes along =
                    hop.direction() == Direction.IN ? ObjectTypes.NONE : edges.endsFrom(of(hop.from()), true);
            ObjectTypes against =
                    hop.direction() == Direction.OUT ? ObjectTypes.NONE : edges.endsFrom(of(hop.from()), false);
            known.put(hop.to(), of(hop.to()).and(along.or(against)));
        }
    }

    private static boolean isTyped(Variable node) {
        return node.kind() == Variable.Kind.NODE && node.types().isPresent();
    }

    /** A variable from outside has been through its own block, unless this very one tests whether a view has it. */
    private ObjectTypes of(Variable node) {
        return own.contains(node) || node.isInView()
                ? known.getOrDefault(node, node.graph().type().of(Type.NODE))
                : node.types().orElseThrow();
    }
}
