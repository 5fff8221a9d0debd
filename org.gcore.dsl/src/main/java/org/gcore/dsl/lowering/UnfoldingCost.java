package org.gcore.dsl.lowering;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Expr.Op;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Variable;

/** Decides for the runtime target whether unfolding a view is cheaper than building it, by the form of a block. */
final class UnfoldingCost {
    private UnfoldingCost() {}

    /**
     * It is if the view adds only plain conditions, or if the block starts from a look-up and so reads a small part. Otherwise the
     * view's clauses would run again for each row. Throws {@link CannotUnfold}.
     */
    static void check(Context context, Matching.Block block, Map<ElementPattern, Variable> variables) {
        if (context.file.target.portable() || !block.shared().isEmpty()) {
            return;
        }
        variables.forEach((pattern, variable) -> {
            UnfoldedView view = context.views.viewOf(variable);
            if (view != null
                    && (view.isEdited() || block.conditions().stream().anyMatch(UnfoldingCost::hasSubquery))
                    && block.conditions().stream().noneMatch(UnfoldingCost::isLookUp)) {
                throw new CannotUnfold(pattern, "a view that most of the query would have to compute again and again");
            }
        });
    }

    private static boolean hasSubquery(Expr expr) {
        return expr instanceof Expr.Subquery
                || expr instanceof Expr.Apply apply && apply.operands().stream().anyMatch(UnfoldingCost::hasSubquery);
    }

    private static boolean isLookUp(Expr condition) {
        List<Expr> sides = Stream.of(Op.EQUAL, Op.IN)
                .flatMap(op -> condition.operandsOf(op).stream())
                .toList();
        return sides.stream()
                        .anyMatch(side -> side instanceof Expr.Property property
                                && property.owner().kind() == Variable.Kind.NODE)
                && sides.stream().anyMatch(side -> side.variables().isEmpty());
    }
}
