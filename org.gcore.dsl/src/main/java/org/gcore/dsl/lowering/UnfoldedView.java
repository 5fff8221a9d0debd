package org.gcore.dsl.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.ElementPattern;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.MatchPattern;
import org.gcore.dsl.model.Query;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.Expr.Op;
import org.gcore.dsl.plan.GraphPlan;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.GraphType;

/**
 * A view that a query reads without building it. The query's variables are then those of the graph beneath, and the view's own
 * clauses become conditions on them. Each method may throw {@link CannotUnfold}.
 */
final class UnfoldedView {
    private static final Expr TRUE = Expr.and(List.of());

    final ViewShape shape;

    /** The view that its nodes come from; null if they come from an input. */
    private final UnfoldedView inner;

    /** The parts that edit their node or edge, each with its edits. */
    private final Map<ViewShape.Part, List<GraphPlan.Edit>> editors = new LinkedHashMap<>();

    UnfoldedView(Context context, Query definition) {
        shape = new ViewShape(context.file, definition);
        inner = context.unfolded(shape.source);
        if (inner != null && inner.hasLinks() && (shape.whole || !shape.edges.isEmpty())) {
            throw new CannotUnfold(definition, "a view that keeps the new edges of another");
        }
        List<ViewShape.Part> kept =
                Stream.concat(shape.nodes.stream(), shape.edges.stream()).toList();
        for (ViewShape.Part part : kept) {
            List<GraphPlan.Edit> edits = edits(context, part);
            if (!edits.isEmpty()) {
                editors.put(part, edits);
            }
        }
        editors.forEach((part, edits) -> {
            if (Stream.concat(kept.stream(), shape.links.stream())
                    .anyMatch(other -> other.query() == part.query() && other.hasCondition())) {
                throw new CannotUnfold(part.element(), "an edit in a clause that has a WHEN");
            } else if (part.query() != shape.outermost && !edits.stream().allMatch(edit -> onlyAdds(edit, part))) {
                throw new CannotUnfold(part.element(), "an edit whose values are united with those that it replaces");
            }
        });
    }

    /** The input that all its nodes are in. */
    GraphRef base() {
        return inner == null ? shape.source : inner.base();
    }

    boolean hasLinks() {
        return !shape.links.isEmpty();
    }

    /** Whether a node or an edge may have other labels or values than in the input. */
    boolean isEdited() {
        return !editors.isEmpty() || inner != null && inner.isEdited();
    }

    /** All its edits of nodes, or of edges. */
    Stream<GraphPlan.Edit> edits(Variable.Kind kind) {
        return Stream.concat(
                inner == null ? Stream.empty() : inner.edits(kind),
                editors(kind).flatMap(part -> editors.get(part).stream()));
    }

    static List<GraphPlan.Edit> edits(Context context, ViewShape.Part part) {
        return new ViewInstance(context, part).lower().edits();
    }

    /** Whether the view has a node of the input. */
    Expr hasNode(Context context, Variable node) {
        if (shape.whole) {
            return inner == null ? TRUE : inner.hasNode(context, node);
        }
        return Expr.or(shape.nodes.stream()
                .flatMap(part -> about(context, part, node, null).map(ViewInstance::isKept))
                .toList());
    }

    /** The same for an edge. {@code ends} are its source and target, or null if those are not at hand. */
    Expr hasEdge(Context context, Variable edge, List<Variable> ends) {
        if (shape.whole) {
            return inner == null ? TRUE : inner.hasEdge(context, edge, ends);
        }
        return Expr.or(shape.edges.stream()
                .flatMap(part -> about(context, part, edge, ends).map(ViewInstance::isKept))
                .toList());
    }

    Expr hasLabel(Context context, Variable object, List<String> anyOf) {
        List<String> edited = anyOf.stream()
                .filter(label -> editors(object.kind())
                        .anyMatch(part -> labelEdit(part, label).isPresent()))
                .toList();
        List<String> others =
                anyOf.stream().filter(label -> !edited.contains(label)).toList();
        List<Expr> tests = new ArrayList<>(others.isEmpty() ? List.of() : List.of(inherited(context, object, others)));
        for (String label : edited) {
            Expr test = inherited(context, object, List.of(label));
            for (ViewShape.Part part : editors(object.kind())
                    .filter(each -> labelEdit(each, label).isPresent())
                    .toList()) {
                Expr applies = applies(context, part, object);
                test = labelEdit(part, label).orElseThrow()
                        ? Expr.or(List.of(applies, test))
                        : Expr.and(List.of(Expr.of(Op.NOT, applies), test));
            }
            tests.add(test);
        }
        return Expr.or(tests);
    }

    Expr property(Context context, Variable object, String key) {
        Expr inherited = inner == null ? new Expr.Property(object, key) : inner.property(context, object, key);
        List<ViewShape.Part> assigning = editors(object.kind())
                .filter(part -> assignment(editors.get(part), key).isPresent())
                .toList();
        if (assigning.isEmpty()) {
            return inherited;
        }
        List<ViewInstance> instances =
                about(context, assigning.get(0), object, null).toList();
        if (assigning.size() > 1 || instances.size() > 1) {
            throw new CannotUnfold(
                    assigning.get(0).element(),
                    "a key that is assigned to two variables, or to an edge with no direction");
        }
        Expr assigned = instances
                .get(0)
                .assigned(assignment(instances.get(0).edits(), key).orElseThrow());
        return Expr.of(Op.CASE, applies(context, assigning.get(0), object), assigned, inherited);
    }

    static Optional<GraphPlan.Assign> assignment(List<GraphPlan.Edit> edits, String key) {
        return edits.stream()
                .flatMap(edit ->
                        edit instanceof GraphPlan.Assign assign && assign.key().equals(key)
                                ? Stream.of(assign)
                                : Stream.empty())
                .findFirst();
    }

    /** Whether the last edit of a label sets it; empty if there is none. */
    static Optional<Boolean> labelEdit(List<GraphPlan.Edit> edits, String label) {
        return edits.stream()
                .flatMap(edit ->
                        edit instanceof GraphPlan.Label own && own.label().equals(label)
                                ? Stream.of(own.present())
                                : Stream.empty())
                .reduce((earlier, later) -> later);
    }

    private Optional<Boolean> labelEdit(ViewShape.Part part, String label) {
        return labelEdit(editors.get(part), label);
    }

    private Stream<ViewShape.Part> editors(Variable.Kind kind) {
        return (kind == Variable.Kind.NODE ? shape.nodes : shape.edges).stream().filter(editors::containsKey);
    }

    private Expr inherited(Context context, Variable object, List<String> anyOf) {
        return inner == null
                ? context.file.hasLabel(new Expr.Ref(object), anyOf)
                : inner.hasLabel(context, object, anyOf);
    }

    /** Whether the part stands for an object of the view in some row. If nothing else brings objects of that kind, it does. */
    private Expr applies(Context context, ViewShape.Part part, Variable object) {
        boolean sole = !shape.whole && (object.kind() == Variable.Kind.NODE ? shape.nodes : shape.edges).size() == 1;
        return sole
                ? Expr.isBound(object)
                : Expr.and(List.of(
                        Expr.isBound(object),
                        Expr.or(about(context, part, object, null)
                                .map(ViewInstance::hasRow)
                                .toList())));
    }

    /** In a union, an edit has the effect of replacing only if there was nothing before. */
    private boolean onlyAdds(GraphPlan.Edit edit, ViewShape.Part part) {
        GraphType type = shape.source.type();
        return edit instanceof GraphPlan.Assign assign
                ? type.isComplete()
                        && type.of(part.element() instanceof ConstructNode ? Type.NODE : Type.EDGE)
                                .having(assign.key())
                                .isEmpty()
                : ((GraphPlan.Label) edit).present()
                        && editors.values().stream()
                                .flatMap(List::stream)
                                .noneMatch(other -> other instanceof GraphPlan.Label label && !label.present());
    }

    /** The part's clause with the object given; for an edge whose pattern has no direction, once for each way. */
    private Stream<ViewInstance> about(Context context, ViewShape.Part part, Variable object, List<Variable> ends) {
        ElementPattern pattern = shape.matched(part.element());
        if (!(pattern instanceof Link link)) {
            return Stream.of(
                    new ViewInstance(context, part).give(pattern, object).lower());
        }
        MatchPattern chain = (MatchPattern) link.eContainer();
        int index = chain.getLinks().indexOf(link);
        Stream<Integer> sources = link.isLeft() == link.isRight() ? Stream.of(0, 1) : Stream.of(link.isLeft() ? 1 : 0);
        return sources.map(source -> {
            List<ElementPattern> nodes = Stream.of(source, 1 - source)
                    .map(side -> (ElementPattern) context.names
                            .symbol(chain.getNodes().get(index + side).getVariable())
                            .declaration()
                            .eContainer())
                    .toList();
            ViewInstance instance = new ViewInstance(context, part).give(link, object);
            if (ends != null) {
                return instance.give(nodes.get(0), ends.get(0))
                        .give(nodes.get(1), ends.get(1))
                        .lower();
            }
            instance.lower();
            for (int end = 0; end < 2; end++) {
                Expr actual = new Expr.Call(
                        end == 0 ? "source" : "target", List.of(new Expr.Ref(object)), context.place(link));
                instance.add(Expr.of(Op.EQUAL, new Expr.Ref(instance.variable(nodes.get(end))), actual));
            }
            return instance;
        });
    }
}
