package org.gcore.engine.henshin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.ConstructLink;
import org.gcore.dsl.model.ConstructNode;
import org.gcore.dsl.model.ConstructPath;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.Modifier;
import org.gcore.dsl.model.NestedQuery;
import org.gcore.dsl.model.When;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.types.DataType;
import org.gcore.engine.emf.AttributeTypes;
import org.gcore.engine.emf.Metamodel;

/** Builds the right side of a rule: all of the left one, with what CONSTRUCT adds and sets. */
final class Creation {
    private record Assigned(Rule.Node node, Rule.Attribute attribute) {}

    private final Scope scope;
    private final Rule.Graph right;
    private final Map<Object, Rule.Node> created = new HashMap<>();
    private final List<Assigned> assigned = new ArrayList<>();

    Creation(Scope scope) {
        this.scope = scope;
        right = scope.rule.right;
    }

    /** {@code construct} is null for a SELECT. */
    void build(Construct construct) {
        Rule.Graph left = scope.rule.left;
        left.nodes.forEach(right::image);
        left.edges.forEach(edge ->
                right.edges.add(new Rule.Edge(right.image(edge.source()), right.image(edge.target()), edge.type())));
        if (construct != null) {
            createNodes(construct);
            construct.getItems().forEach(this::item);
        }
        // Last, since an assignment may make the left side read one more attribute.
        left.nodes.forEach(node -> right.image(node).attributes.addAll(node.attributes));
        for (Assigned each : assigned) {
            each.node.attributes.removeIf(old -> old.type() == each.attribute.type());
            each.node.attributes.add(each.attribute);
        }
    }

    private Object key(ConstructElement element) {
        return element.getVariable() == null ? element : scope.names.symbol(element.getVariable());
    }

    private void createNodes(Construct construct) {
        Map<Object, List<ConstructElement>> places = new LinkedHashMap<>();
        for (ConstructElement element : Syntax.elements(construct)) {
            Refusals.requireNo(element instanceof ConstructPath ? element : null, "a path", null);
            Refusals.requireNo(element.getOriginal(), "a copy", "name its class, and assign its attributes");
            Refusals.requireNo(element.getGroup(), "GROUP", "a rule creates its objects once for each match");
            if (element instanceof ConstructNode && !scope.nodes.containsKey(key(element))) {
                places.computeIfAbsent(key(element), absent -> new ArrayList<>())
                        .add(element);
            }
        }
        places.forEach((key, all) -> {
            List<EClass> labels = all.stream()
                    .flatMap(place -> place.getLabels().stream().map(label -> scope.classes.named(label, place)))
                    .toList();
            EClass type = labels.stream()
                    .filter(each -> !each.isAbstract()
                            && !each.isInterface()
                            && labels.stream().allMatch(label -> Metamodel.conforms(each, label)))
                    .findFirst()
                    .orElseThrow(() -> Refusals.of(
                            all.get(0), "a new object needs one class that is not abstract", "give it that label"));
            created.put(key, right.add(key instanceof Symbol symbol ? scope.rule.freeName(symbol.name()) : null, type));
        });
    }

    private Rule.Node node(Object key, EObject place) {
        Refusals.requireNo(
                created.containsKey(key) || scope.nodes.containsKey(key) ? null : place,
                "an edit of an edge",
                "a reference has no attributes");
        return created.containsKey(key) ? created.get(key) : right.image(scope.nodes.get(key));
    }

    private void item(ConstructItem item) {
        Refusals.requireNo(
                item.getGraph() instanceof NestedQuery ? item.getGraph() : null, "a query within CONSTRUCT", null);
        for (ConstructNode place : item.getNodes()) {
            Rule.Node node = node(key(place), place);
            Refusals.requireNo(
                    Metamodel.labels(node.type).containsAll(place.getLabels()) ? null : place,
                    "a change of an object's class",
                    null);
            place.getAssignments().forEach(each -> assign(node, each.getKey(), each.getValue(), each));
        }
        for (int i = 0; i < item.getLinks().size(); i++) {
            ConstructLink link = item.getLinks().get(i);
            Refusals.requireNo(link.getAssignments(), "a property of an edge", "a reference has none");
            if (link.getVariable() == null
                    || scope.names.symbol(link.getVariable()).isNew()) {
                Rule.Node left = node(key(item.getNodes().get(i)), link);
                Rule.Node next = node(key(item.getNodes().get(i + 1)), link);
                if (link.isRight() || !link.isLeft()) {
                    edge(left, next, link);
                }
                if (link.isLeft() || !link.isRight()) {
                    edge(next, left, link);
                }
            } else {
                Refusals.requireNo(link.getLabels().isEmpty() ? null : link, "a change of an edge's label", null);
            }
        }
        for (Modifier modifier : item.getModifiers()) {
            Refusals.requireNo(modifier instanceof When ? modifier : null, "WHEN", "test it in WHERE");
            Edit edit = (Edit) modifier;
            Refusals.requireNo(edit.getKey() == null ? edit : null, "a change of an object's class", null);
            assign(node(scope.names.symbol(edit.getVariable()), edit), edit.getKey(), edit.getValue(), edit);
        }
    }

    private void edge(Rule.Node source, Rule.Node target, ConstructLink link) {
        if (link.getLabels().size() == 1
                && source.type.getEStructuralFeature(link.getLabels().get(0)) instanceof EReference reference
                && reference.isChangeable()
                && Metamodel.conforms(target.type, reference.getEReferenceType())) {
            right.edges.add(new Rule.Edge(source, target, reference));
        } else {
            throw Refusals.of(
                    link,
                    "the class " + source.type.getName() + " has no such reference to " + target.type.getName(),
                    "a new edge needs the name of a reference as its one label");
        }
    }

    /** {@code written} is null for REMOVE. */
    private void assign(Rule.Node node, String key, Expression written, EObject place) {
        EAttribute attribute = Terms.readable(Classes.attribute(node.type, key, place), place);
        Refusals.requireNo(
                attribute.isMany() ? place : null, "an assignment to an attribute that has many values", null);
        DataType type = AttributeTypes.of(attribute);
        Term value = written == null ? Term.NULL : new Terms(scope).value(written);
        if (value.parameter() != null && value.parameter().type == null) {
            value.parameter().type = attribute.getEAttributeType();
            value = Term.of(value.parameter(), false);
        }
        boolean same = value.parameter() != null && value.parameter().type == attribute.getEAttributeType();
        boolean fits = value == Term.NULL || value.type() == type || value.isNumber() && type == DataType.FLOAT;
        if (!fits
                || !value.nullable().isEmpty() && attribute.getEAttributeType().getDefaultValue() != null) {
            throw Refusals.of(
                    place,
                    "'" + key + "' is of the type "
                            + attribute.getEAttributeType().getName() + ", and cannot take "
                            + (fits ? "null" : "this value"),
                    fits ? "assign a value that is never null" : null);
        }
        String text = type == DataType.TIMESTAMP && value != Term.NULL
                ? Term.of("new java.util.Date(" + value.text() + ")", type, value)
                        .orNull()
                : value == Term.NULL ? value.text() : value.orNull();
        assigned.add(new Assigned(node, new Rule.Attribute(attribute, same ? value.parameter().name : text)));
    }
}
