package org.gcore.dsl.lowering;

import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.model.BasicQuery;
import org.gcore.dsl.model.GraphName;
import org.gcore.dsl.model.ModelPackage;
import org.gcore.dsl.model.QueryBody;
import org.gcore.dsl.model.SetOperation;
import org.gcore.dsl.plan.GraphPlan;
import org.gcore.dsl.syntax.Syntax;

/** Lowers a query that gives a graph. */
final class GraphLowering {
    private final Context context;
    private final boolean seeded;

    /** {@code seeded}: it is a subquery, whose MATCH clauses start from an outer row. */
    GraphLowering(Context context, boolean seeded) {
        this.context = context;
        this.seeded = seeded;
    }

    GraphPlan lower(QueryBody written) {
        QueryBody body = Syntax.bare(written);
        if (body instanceof GraphName name) {
            return new GraphPlan.Named(context.graph(name));
        } else if (body instanceof BasicQuery query) {
            return new ConstructLowering(context, query, this).lower(seeded);
        }
        SetOperation operation = (SetOperation) body;
        GraphPlan left = lower(operation.getLeft());
        GraphPlan right = lower(operation.getRight());
        return switch (operation.getOperator()) {
            case UNION ->
                new GraphPlan.Union(
                        Stream.of(left, right)
                                .flatMap(part -> part instanceof GraphPlan.Union union
                                        ? union.graphs().stream()
                                        : Stream.of(part))
                                .toList(),
                        context.file.place(Region.of(operation, ModelPackage.Literals.SET_OPERATION__OPERATOR)));
            case INTERSECT -> new GraphPlan.Intersect(left, right);
            case MINUS -> new GraphPlan.Minus(left, right);
        };
    }
}
