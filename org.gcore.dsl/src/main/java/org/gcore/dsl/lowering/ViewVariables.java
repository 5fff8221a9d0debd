package org.gcore.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gcore.dsl.model.Call;
import org.gcore.dsl.model.Comparison;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.From;
import org.gcore.dsl.model.Item;
import org.gcore.dsl.model.NullTest;
import org.gcore.dsl.model.PropertyAccess;
import org.gcore.dsl.model.Select;
import org.gcore.dsl.model.TableSource;
import org.gcore.dsl.model.VariableUse;
import org.gcore.dsl.plan.Expr;
import org.gcore.dsl.plan.GraphRef;
import org.gcore.dsl.plan.Variable;
import org.gcore.dsl.syntax.Builtin;
import org.gcore.dsl.types.KeyType;
import org.gcore.dsl.types.ObjectTypes;

/** The variables of a query that stand for the objects of unfolded views, and what reading them means. */
final class ViewVariables {
    private static final Set<Builtin> BLIND = Set.of(Builtin.ID, Builtin.COUNT, Builtin.LENGTH, Builtin.COST);

    private final Context context;
    private final Map<Variable, UnfoldedView> views = new HashMap<>();
    private final Map<Variable, GraphRef> graphs = new HashMap<>();
    private final Map<Variable, ObjectTypes> types = new HashMap<>();
    private final Map<Variable, ViewEdges> newEdges = new HashMap<>();

    ViewVariables(Context context) {
        this.context = context;
    }

    /** {@code inView} is what it can be there, or null. */
    void add(Variable variable, GraphRef graph, ObjectTypes inView) {
        if (context.unfolded(graph) != null) {
            variable.setInView();
            views.put(variable, context.unfolded(graph));
            graphs.put(variable, graph);
            types.put(variable, inView);
        }
    }

    void addNewEdge(Variable variable, ViewEdges edges) {
        newEdges.put(variable, edges);
    }

    /** For what is made once for each binding. */
    void requireDistinctBindings(EObject maker) {
        if (newEdges.values().stream().anyMatch(ViewEdges::mayBeKept)) {
            throw new CannotUnfold(maker, "a new node for each match of an edge that may be a kept or a new one");
        }
    }

    /** The graph that the source reads it in. */
    GraphRef graphOf(Variable variable) {
        return graphs.getOrDefault(variable, variable.graph());
    }

    boolean isEmpty() {
        return views.isEmpty();
    }

    /** Null for a variable of no unfolded view. */
    UnfoldedView viewOf(Variable variable) {
        return views.get(variable);
    }

    boolean isNewEdge(Variable variable) {
        return newEdges.containsKey(variable);
    }

    /** As the source's graph has it. */
    KeyType key(Variable variable, String key) {
        return !views.containsKey(variable)
                ? variable.key(key)
                : types.get(variable) == null
                        ? KeyType.UNKNOWN
                        : types.get(variable).key(key);
    }

    Expr property(Variable owner, String key, EObject use) {
        if (isNewEdge(owner)) {
            return newEdges.get(owner).property(context, key, use);
        }
        return isElement(owner) ? views.get(owner).property(context, owner, key) : new Expr.Property(owner, key);
    }

    Expr hasLabel(Expr owner, List<String> anyOf, EObject use) {
        Variable variable = owner instanceof Expr.Ref ref ? ref.variable() : null;
        if (isNewEdge(variable)) {
            return newEdges.get(variable).hasLabel(context, anyOf, use);
        }
        return isElement(variable)
                ? views.get(variable).hasLabel(context, variable, anyOf)
                : context.file.hasLabel(owner, anyOf);
    }

    /** A variable as a value. Its object is that of the input, so nothing may read what the view has changed of it. */
    Expr value(Expr meaning, VariableUse use) {
        Variable variable = meaning instanceof Expr.Ref ref ? ref.variable() : null;
        UnfoldedView view = views.get(variable);
        EObject reader = use.eContainer();
        if (view == null || reader instanceof PropertyAccess || isPassedOn(reader) && !isNewEdge(variable)) {
            return meaning;
        } else if (isNewEdge(variable)) {
            if (reader instanceof NullTest
                    || reader instanceof Call call && Builtin.of(call) == Builtin.COUNT && !call.isDistinct()) {
                return newEdges.get(variable).mark(context);
            }
            throw new CannotUnfold(use, "a new edge as a value");
        }
        boolean blind = reader instanceof NullTest
                || reader instanceof Comparison
                || reader instanceof Call call && BLIND.contains(Builtin.of(call))
                || reader instanceof Item item && isOnlyKeyOrId(item, variable);
        if (!blind && (view.isEdited() || variable.kind() == Variable.Kind.PATH && view.hasLinks())) {
            throw new CannotUnfold(use, "an object as a value, where the view changes what it holds");
        }
        return meaning;
    }

    /** A column of FROM is still the same variable. */
    private static boolean isPassedOn(EObject reader) {
        return reader instanceof Item item
                && item.getAlias() == null
                && item.eContainer() instanceof Select select
                && select.eContainer().eContainer().eContainer().eContainer() instanceof TableSource;
    }

    /** A cell of a portable table stands for the object's id. */
    private boolean isOnlyKeyOrId(Item item, Variable variable) {
        boolean outermost = Stream.of(Expression.class, From.class)
                .allMatch(outer -> EcoreUtil2.getContainerOfType(item, outer) == null);
        return variable.kind() != Variable.Kind.PATH
                && (!(item.eContainer() instanceof Select) || outermost && context.file.target.portable());
    }

    private boolean isElement(Variable variable) {
        return views.containsKey(variable) && variable.kind() != Variable.Kind.PATH;
    }
}
