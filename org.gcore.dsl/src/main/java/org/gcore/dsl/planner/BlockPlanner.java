package org.gcore.dsl.planner;

import java.util.List;
import java.util.Set;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Matching;

/** Plans a block step by step, and tests each condition as soon as its variables are bound. */
final class BlockPlanner {
    private final PipelineBuilder builder;
    private final UnplannedParts rest;
    private final MatchSteps steps;
    private final OrderByForm byForm;

    /** Null without counts. */
    private final OrderByCost byCost;

    BlockPlanner(PipelineBuilder builder, Matching.Block block) {
        this.builder = builder;
        rest = new UnplannedParts(block, builder);
        Cardinality cardinality = new Cardinality(block);
        steps = new MatchSteps(builder, rest, cardinality, new Established(block));
        byForm = new OrderByForm(builder, rest, steps);
        byCost = cardinality.isCounted() && OrderByCost.takes(block)
                ? new OrderByCost(builder, rest, steps, cardinality)
                : null;
    }

    void plan() {
        steps.testReady();
        while (!rest.isMatched()) {
            if (!identify() && !(byCost == null ? byForm.goOn() : byCost.goOn())) {
                if (byCost == null) {
                    byForm.startAnew();
                } else {
                    byCost.startAnew();
                }
            }
            steps.testReady();
        }
        // Those that read no variable: at the end they split no traversal.
        rest.conditions().forEach(condition -> steps.test(condition.expr()));
    }

    /** A node that must equal one that is known is looked up, not searched for. */
    private boolean identify() {
        for (Condition condition : rest.conditions()) {
            for (List<Expr> sides : condition.sides(false)) {
                if (sides.get(0) instanceof Expr.Ref ref
                        && rest.nodes().contains(ref.variable())
                        && yieldsNode(sides.get(1))
                        && builder.binds(sides.get(1).variables())) {
                    steps.identify(ref.variable(), sides.get(1), condition);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean yieldsNode(Expr expr) {
        return expr instanceof Expr.Ref
                || expr instanceof Expr.Call call
                        && Set.of("source", "target", "index").contains(call.function());
    }
}
