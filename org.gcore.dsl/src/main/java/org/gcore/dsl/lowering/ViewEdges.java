package org.gcore.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.plan.Atom;
import org.gcore.dsl.plan.Estimates;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Expr.Op;
import org.gcore.dsl.plan.GraphPlan;
import org.gcore.dsl.plan.Matching;
import org.gcore.dsl.plan.Operator;
import org.gcore.dsl.plan.Pipeline;
import org.gcore.dsl.plan.RegexPlan;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.planner.PipelineBuilder;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.GraphType;

/** The steps that follow the edges of an unfolded view: those that it keeps, and its new ones. */
final class ViewEdges {
    /** One way in which a pattern's edge can be a new one: the view's part, and whether it points against the pattern. */
    private record Way(ViewShape.Part part, List<GraphPlan.Edit> edits, boolean reversed) {}

    private final Context context;
    private final UnfoldedView view;
    private final EObject reader;
    private final List<Way> ways = new ArrayList<>();
    private final List<Boolean> keptWays = new ArrayList<>();
    private final BiFunction<Context, Variable, List<Expr>> tests;

    private List<Variable> ends;
    private Variable which;

    /** {@code choices} are the labels that the edge must have, one of each; or with {@code except}, none of the one choice. */
    ViewEdges(
            Context context,
            UnfoldedView view,
            EObject reader,
            List<List<String>> choices,
            boolean except,
            boolean eitherWay) {
        this.context = context;
        this.view = view;
        this.reader = reader;
        List<Boolean> directions = eitherWay ? List.of(false, true) : List.of(false);
        for (ViewShape.Part link : view.shape.links) {
            List<GraphPlan.Edit> edits = UnfoldedView.edits(context, link);
            if (choices.stream().allMatch(choice -> hasLabel(edits, choice) != except)) {
                directions.forEach(reversed -> ways.add(new Way(link, edits, reversed)));
            }
        }
        GraphType type = view.base().type();
        boolean relabels = view.edits(Variable.Kind.EDGE).anyMatch(GraphPlan.Label.class::isInstance);
        boolean absent = type.isComplete()
                && !except
                && !relabels
                && type.of(Type.EDGE).fitting(choices).isEmpty();
        if (ways.isEmpty() || (view.shape.whole || !view.shape.edges.isEmpty()) && !absent) {
            keptWays.addAll(directions);
        }
        tests = (inner, edge) -> choices.stream()
                .map(choice -> view.hasLabel(inner, edge, choice))
                .map(test -> except ? Expr.of(Op.NOT, test) : test)
                .toList();
        if (!ways.isEmpty() && !context.file.target.portable()) {
            throw new CannotUnfold(reader, "a new edge for the runtime, whose searches need real ones");
        }
    }

    /** Whether it may stand for parallel edges of the input, which no variable then tells apart. */
    boolean mayBeKept() {
        return !keptWays.isEmpty();
    }

    boolean mayBeNew() {
        return !ways.isEmpty();
    }

    /** As a step of a path. */
    RegexPlan step(boolean backwards) {
        List<RegexPlan> choices = choices(backwards, false);
        return choices.size() == 1 ? choices.get(0) : new RegexPlan.Either(choices);
    }

    /** As the edge of a pattern, with a row for each edge. The variable stands for none, and {@link #which} tells them apart. */
    Atom atom(Variable edge, Variable source, Variable target) {
        ends = List.of(source, target);
        which = context.invent(edge.name() + "_kind", Variable.Kind.VALUE, null);
        Atom.Walks walks = new Atom.Computed(
                new RegexPlan.Either(choices(false, true)), new RegexPlan.Either(choices(true, true)));
        return new Atom.Path(
                edge, which, source, target, new Atom.Quantifier(Atom.Selection.EACH_STEP, 1), walks, Set.of());
    }

    /** Null where the pattern has not matched. */
    Expr mark(Context at) {
        return at.read(which);
    }

    Expr hasLabel(Context at, List<String> anyOf, EObject use) {
        return byWay(at, use, way -> new Expr.Constant(hasLabel(way.edits, anyOf)));
    }

    Expr property(Context at, String key, EObject use) {
        ends.forEach(at::read);
        return byWay(at, use, way -> {
            if (UnfoldedView.assignment(way.edits, key).isEmpty()) {
                return new Expr.Constant(null);
            }
            List<ConstructNode> nodes = way.part.ends();
            ViewInstance instance = new ViewInstance(at, way.part)
                    .give(view.shape.matched(nodes.get(0)), ends.get(way.reversed ? 1 : 0))
                    .give(view.shape.matched(nodes.get(1)), ends.get(way.reversed ? 0 : 1))
                    .lower();
            return instance.assigned(
                    UnfoldedView.assignment(instance.edits(), key).orElseThrow());
        });
    }

    private Expr byWay(Context at, EObject use, Function<Way, Expr> value) {
        if (!keptWays.isEmpty()) {
            throw new CannotUnfold(use, "an edge that may be a kept or a new one: give it the label of one kind");
        }
        List<Expr> cases = new ArrayList<>();
        for (Way way : ways) {
            cases.add(
                    ways.size() == 1
                            ? Expr.of(Op.NOT, Expr.of(Op.IS_NULL, mark(at)))
                            : Expr.of(Op.EQUAL, mark(at), new Expr.Constant((long) cases.size() / 2)));
            cases.add(value.apply(way));
        }
        cases.add(new Expr.Constant(null));
        return new Expr.Apply(Op.CASE, cases);
    }

    private static boolean hasLabel(List<GraphPlan.Edit> edits, List<String> anyOf) {
        return anyOf.stream()
                .anyMatch(label -> UnfoldedView.labelEdit(edits, label).orElse(false));
    }

    /** With {@code counted}, each edge comes once, also a loop. */
    private List<RegexPlan> choices(boolean backwards, boolean counted) {
        return Stream.concat(
                        ways.stream().map(way -> newEdge(way, backwards, counted)),
                        keptWays.stream().map(reversed -> keptEdge(reversed, backwards, counted)))
                .toList();
    }

    private RegexPlan newEdge(Way way, boolean backwards, boolean counted) {
        List<ElementPattern> nodes =
                way.part.ends().stream().map(view.shape::matched).toList();
        int near = way.reversed == backwards ? 0 : 1;
        Context inner = context.inlining(reader, null);
        Variable start = node(inner);
        ViewInstance instance = new ViewInstance(inner, way.part)
                .give(nodes.get(near), start)
                .require(nodes.get(1 - near))
                .lower();
        Variable end = instance.variable(nodes.get(1 - near));
        if (counted && way.reversed) {
            instance.add(differ(start, end));
        }
        List<Operator> rows = new ArrayList<>(instance.rowsWith(end).operators());
        rows.add(new Operator.Distinct(List.of(new Expr.Ref(end))));
        Variable edge = inner.invent("edge", Variable.Kind.EDGE, null);
        return segment(new Pipeline(true, rows, new Estimates()), start, edge, end);
    }

    private RegexPlan keptEdge(boolean reversed, boolean backwards, boolean counted) {
        Context inner = context.inlining(reader, null);
        Variable start = node(inner);
        Variable end = node(inner);
        Variable edge = inner.invent("edge", Variable.Kind.EDGE, view.base());
        List<Variable> nodes = reversed == backwards ? List.of(start, end) : List.of(end, start);
        List<Expr> conditions = new ArrayList<>(tests.apply(inner, edge));
        conditions.add(view.hasEdge(inner, edge, nodes));
        if (counted && reversed) {
            conditions.add(differ(start, end));
        }
        Matching.Block block = new Matching.Block(
                List.of(end),
                List.of(new Atom.Edge(edge, nodes.get(0), nodes.get(1), true)),
                ExprLowering.conjuncts(conditions),
                List.of(start),
                null);
        RegexPlan.Segment segment = segment(
                new PipelineBuilder(List.of(start))
                        .match(new Matching(List.of(block)))
                        .pipeline(),
                start,
                edge,
                end);
        return counted ? segment : RegexLowering.simplified(segment);
    }

    private Variable node(Context inner) {
        return inner.invent("node", Variable.Kind.NODE, view.base());
    }

    private static Expr differ(Variable one, Variable other) {
        return Expr.of(Op.NOT, Expr.of(Op.EQUAL, new Expr.Ref(one), new Expr.Ref(other)));
    }

    private static RegexPlan.Segment segment(Pipeline match, Variable... walk) {
        return new RegexPlan.Segment(
                walk[0], match, Stream.of(walk).<Expr>map(Expr.Ref::new).toList(), null, null);
    }
}
