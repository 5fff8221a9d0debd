package org.gcore.dsl.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.gcore.dsl.model.Bound;
import org.gcore.dsl.model.Bounds;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.NodeTest;
import org.gcore.dsl.model.PathClause;
import org.gcore.dsl.model.PathName;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Regex;
import org.gcore.dsl.model.RegexEdge;
import org.gcore.dsl.model.RegexGroup;
import org.gcore.dsl.model.RegexIntersection;
import org.gcore.dsl.model.RegexInverse;
import org.gcore.dsl.model.RegexOptional;
import org.gcore.dsl.model.RegexPlus;
import org.gcore.dsl.model.RegexSequence;
import org.gcore.dsl.model.RegexStar;
import org.gcore.dsl.model.RegexUnion;
import org.gcore.dsl.plan.Direction;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Move;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.planner.PipelineBuilder;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** Lowers a path's regex, and the PATH clauses in it, for one graph and one direction of search. */
final class RegexLowering {
    /** The clauses that are lowered already. */
    static final class Clauses {
        private record Use(PathClause clause, GraphRef graph, boolean eitherWay, boolean backwards) {}

        private final Map<Use, RegexPlan> lowered = new HashMap<>();
    }

    private final Context context;
    private final PathPattern path;
    private final GraphRef graph;
    private final boolean eitherWay;

    RegexLowering(Context context, PathPattern path, GraphRef graph, boolean eitherWay) {
        this.path = path;
        this.context = context;
        this.graph = graph;
        this.eitherWay = eitherWay;
    }

    /** No regex means {@code _*}. */
    RegexPlan lower(Regex regex, boolean backwards) {

        if (regex == null) {
            return new RegexPlan.Repeat(edge(List.of(), false, backwards), 0, null);
        } else if (regex instanceof RegexEdge edge) {
            return edge(
                    edge.getLabel() == null
                            ? List.of()
                            : edge.getLabel().getNames().stream().distinct().toList(),
                    edge.isNegated(),
                    backwards);
        } else if (regex instanceof RegexGroup group) {
            return lower(group.getOperand(), backwards);
        } else if (regex instanceof RegexInverse inverse) {
            return lower(inverse.getOperand(), !backwards);
        } else if (regex instanceof RegexSequence || regex instanceof RegexUnion) {
            List<RegexPlan> parts = operands(regex, regex.eClass())
                    .map(part -> lower(part, backwards))
                    .toList();
            return regex instanceof RegexUnion
                    ? new RegexPlan.Either(parts)
                    : new RegexPlan.Sequence(inOrder(parts, backwards));
        } else if (regex instanceof RegexIntersection both) {
            RegexPlan left = lower(both.getLeft(), backwards);
            RegexPlan right = lower(both.getRight(), backwards);
            boolean rightLeads = context.names.steps(both.getLeft()).isEmpty()
                    && !context.names.steps(both.getRight()).isEmpty();
            if (context.unfolded(graph) != null && context.unfolded(graph).hasLinks()) {
                throw new CannotUnfold(regex, "new edges under &");
            }
            return rightLeads ? new RegexPlan.Both(right, left) : new RegexPlan.Both(left, right);
        } else if (regex instanceof NodeTest test) {
            return nodeTest(test);
        } else if (regex instanceof PathName name) {
            return clause(context.names.clause(name), backwards);
        }
        return repeat(regex, backwards);
    }

    private RegexPlan edge(List<String> labels, boolean except, boolean backwards) {
        UnfoldedView view = context.unfolded(graph);
        return view == null
                ? new RegexPlan.Edge(
                        eitherWay ? Direction.BOTH : backwards ? Direction.IN : Direction.OUT,
                        context.file.stored(labels, graph, Type.EDGE),
                        except)
                : new ViewEdges(context, view, path, labels.isEmpty() ? List.of() : List.of(labels), except, eitherWay)
                        .step(backwards);
    }

    private static Stream<Regex> operands(Regex regex, EClass operator) {
        return regex.eClass() == operator
                ? regex.eContents().stream().flatMap(part -> operands((Regex) part, operator))
                : Stream.of(regex);
    }

    private RegexPlan repeat(Regex regex, boolean backwards) {
        if (regex instanceof RegexPlus plus) {
            return new RegexPlan.Repeat(lower(plus.getOperand(), backwards), 1, null);
        } else if (regex instanceof RegexOptional optional) {
            return new RegexPlan.Repeat(lower(optional.getOperand(), backwards), 0, 1);
        }
        RegexStar star = (RegexStar) regex;
        Bounds bounds = star.getBounds();
        RegexPlan part = lower(star.getOperand(), backwards);
        Bound min = bounds == null ? null : bounds.getMin();
        Bound max = bounds == null ? null : bounds.getMax();
        if (Stream.of(min, max).anyMatch(bound -> bound != null && bound.getParameter() != null)) {
            return new RegexPlan.RepeatGiven(
                    part,
                    min == null ? new Expr.Constant(0L) : bound(min),
                    max == null ? null : bound(max),
                    context.place(bounds));
        }
        return new RegexPlan.Repeat(part, min == null ? 0 : min.getCount(), Syntax.count(max));
    }

    private Expr bound(Bound bound) {
        return bound.getParameter() == null
                ? new Expr.Constant((long) bound.getCount())
                : new ExprLowering(context).lower(bound.getParameter());
    }

    private RegexPlan nodeTest(NodeTest test) {
        Variable node = test.getVariable() == null
                ? context.invent("node", Variable.Kind.NODE, graph)
                : context.declare(test.getVariable(), Variable.Kind.NODE, graph);
        context.views.add(node, graph, null);
        ExprLowering expressions = new ExprLowering(context);
        Context.Captured<List<Expr>> conditions = context.subquery(() -> Stream.concat(
                        expressions.labelTests(new Expr.Ref(node), test.getLabels()).stream(),
                        expressions.conditions(test.getWhere()).stream())
                .toList());
        List<Variable> shared = conditions.shared().stream()
                .filter(variable -> variable != node)
                .toList();
        PipelineBuilder builder = new PipelineBuilder(
                Stream.concat(shared.stream(), Stream.of(node)).toList());
        conditions.part().forEach(builder::filter);
        return new RegexPlan.NodeTest(node, shared, builder.pipeline());
    }

    private RegexPlan clause(PathClause clause, boolean backwards) {
        if (eitherWay && clause.getRegex() == null) {
            RegexLowering oneWay = new RegexLowering(context, path, graph, false);
            return new RegexPlan.Either(List.of(oneWay.clause(clause, false), oneWay.clause(clause, true)));
        }
        Clauses.Use use = new Clauses.Use(clause, graph, eitherWay, backwards);
        boolean inlined = context.file.target.portable();
        RegexPlan named = inlined ? null : context.file.clauses.lowered.get(use);
        if (named == null) {
            RegexLowering inner = new RegexLowering(
                    inlined ? context.inlining(clause, graph) : new Context(context.file, clause, graph, false),
                    path,
                    graph,
                    eitherWay);
            RegexPlan definition = clause.getRegex() == null
                    ? inner.segment(clause, backwards)
                    : inner.lower(clause.getRegex(), backwards);
            named = new RegexPlan.Named(
                    clause.getName() + (backwards ? "_backwards" : ""), Quotes.of("", List.of(clause)), definition);
            context.file.clauses.lowered.put(use, named);
        }
        return named;
    }

    private RegexPlan segment(PathClause clause, boolean backwards) {
        BlockLowering block = new BlockLowering(context)
                .patterns(clause.getPatterns(), pattern -> graph)
                .where(clause.getWhere());
        List<ElementPattern> elements =
                inOrder(Syntax.elements(clause.getPatterns().get(0)), backwards);
        List<Expr> walk = new ArrayList<>();
        for (ElementPattern element : elements) {
            Expr part = new Expr.Ref(block.variable(element));
            boolean against = element instanceof PathPattern path && (path.isLeft() && !path.isRight()) != backwards;
            walk.add(against ? new Expr.Call("reversed", List.of(part), null) : part);
        }
        Variable start = block.variable(elements.get(0));
        PipelineBuilder builder =
                new PipelineBuilder(List.of(start)).match(new Matching(List.of(block.block(List.of(start), null))));
        Expr cost =
                clause.getCost() == null ? null : builder.prepare(new ExprLowering(context).lower(clause.getCost()));
        return simplified(new RegexPlan.Segment(
                start, builder.pipeline(), walk, cost, cost == null ? null : context.place(clause.getCost())));
    }

    /** A clause that is one edge, with no condition but its labels, needs no match. */
    static RegexPlan simplified(RegexPlan.Segment segment) {
        List<Operator> operators = segment.match().operators();
        if (operators.size() == 1
                && operators.get(0) instanceof Operator.Follow follow
                && segment.walk().size() == 3
                && follow.route().moves().size() == 2
                && follow.route().moves().get(1) instanceof Move.Hop hop
                && !hop.closes()
                && hop.edgeTests().isEmpty()) {
            RegexPlan.Edge edge = new RegexPlan.Edge(hop.direction(), hop.labels(), false);
            if (segment.cost() == null) {
                return edge;
            } else if (segment.cost() instanceof Expr.Property property && property.owner() == hop.edge()) {
                return new RegexPlan.Priced(edge, property.key(), segment.place());
            }
        }
        return segment;
    }

    private static <T> List<T> inOrder(List<T> parts, boolean backwards) {
        List<T> ordered = new ArrayList<>(parts);
        if (backwards) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
