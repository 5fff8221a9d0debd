package org.gcore.engine.henshin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gcore.dsl.model.EdgePattern;
import org.gcore.dsl.model.Expression;
import org.gcore.dsl.model.LabelTest;
import org.gcore.dsl.model.Link;
import org.gcore.dsl.model.NodePattern;
import org.gcore.dsl.model.Pattern;
import org.gcore.dsl.model.PropertyFilter;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.types.TypeEntry;
import org.gcore.engine.emf.Metamodel;

/**
 * Patterns that must match together, with a class for each node and a reference for each edge. A node is known by its key: the
 * symbol of its variable, or else its place.
 */
final class TypedBlock {
    /** One way to read an edge of a pattern. */
    record Reference(Object source, Object target, EReference type) {}

    /** The first place of each node. */
    final Map<Object, EObject> places = new LinkedHashMap<>();

    final List<PropertyFilter> filters = new ArrayList<>();

    /** The operands of WHERE's ANDs, but for the tests of labels, which have gone into the classes. */
    final List<Expression> conditions = new ArrayList<>();

    private final Names names;
    private final Classes classes;
    private final Map<Object, List<EClass>> required = new HashMap<>();
    private final Map<EdgePattern, List<Reference>> edges = new LinkedHashMap<>();

    private final Set<Reference> settled = new HashSet<>();

    /** {@code outer} has the classes of the nodes that are matched already. */
    TypedBlock(
            Names names,
            Classes classes,
            Map<Object, EClass> outer,
            List<? extends Pattern> patterns,
            List<Expression> where) {
        this.names = names;
        this.classes = classes;
        outer.forEach((key, type) -> required.put(key, new ArrayList<>(List.of(type))));
        patterns.forEach(this::read);
        for (Expression condition : where) {
            if (Syntax.bare(condition) instanceof LabelTest test && required.containsKey(key(test.getOperand()))) {
                places.putIfAbsent(key(test.getOperand()), test);
                test.getLabels()
                        .forEach(label -> required.get(key(test.getOperand())).add(classes.named(label)));
            } else {
                conditions.add(condition);
            }
        }
        // One edge's ends may settle the reference of another.
        do {
            narrow();
        } while (settle());
        edges.forEach(TypedBlock::requireOneWay);
    }

    Object key(NodePattern node) {
        return node.getVariable() == null ? node : names.symbol(node.getVariable());
    }

    /** Null unless it is a variable. */
    Object key(Expression expression) {
        return names.symbol(Syntax.variable(expression));
    }

    /** The classes that the node's object must be of. */
    List<EClass> required(Object key) {
        return required.get(key);
    }

    List<Reference> references() {
        return edges.values().stream().map(ways -> ways.get(0)).toList();
    }

    private void read(Pattern pattern) {
        for (NodePattern node : pattern.getNodes()) {
            Refusals.requireNo(
                    key(node) instanceof Symbol symbol && symbol.kind() != Symbol.Kind.NODE ? node : null,
                    "a test of an edge or a value",
                    null);
            places.putIfAbsent(key(node), node);
            List<EClass> types = required.computeIfAbsent(key(node), absent -> new ArrayList<>());
            node.getLabels().forEach(label -> types.add(classes.named(label)));
            node.getProperties().stream()
                    .filter(filter -> !names.declares(Syntax.variable(filter.getValue())))
                    .forEach(filter -> ownerOf(filter.getKey()).ifPresent(types::add));
            filters.addAll(node.getProperties());
        }
        for (int i = 0; i < pattern.getLinks().size(); i++) {
            Link link = pattern.getLinks().get(i);
            Refusals.requireNo(link instanceof EdgePattern ? null : link, "a path", "write its edges one by one");
            Refusals.requireNo(link.getProperties(), "a property of an edge", "a reference has none");
            Refusals.requireNo(
                    link.getVariable() == null || names.declares(link.getVariable()) ? null : link.getVariable(),
                    "an edge that stands twice",
                    null);
            edges.put(
                    (EdgePattern) link,
                    ways(
                            link,
                            key(pattern.getNodes().get(i)),
                            key(pattern.getNodes().get(i + 1))));
        }
    }

    /** The class that has a key, if only one does. A filter that binds a variable also holds without the key. */
    private Optional<EClass> ownerOf(String key) {
        List<EClass> owners = classes.metamodel()
                .classes()
                .filter(type -> type.getEAttributes().stream().anyMatch(each -> key.equals(each.getName())))
                .toList();
        return owners.size() == 1 ? Optional.of(owners.get(0)) : Optional.empty();
    }

    private List<Reference> ways(Link link, Object left, Object right) {
        List<Reference> ways = new ArrayList<>();
        classes.metamodel()
                .references()
                .filter(type -> TypeEntry.fits(Syntax.choices(link.getLabels()), List.of(type.getName())))
                .forEach(type -> {
                    if (link.isRight() || !link.isLeft()) {
                        ways.add(new Reference(left, right, type));
                    }
                    if (link.isLeft() != link.isRight() ? link.isLeft() : left != right) {
                        ways.add(new Reference(right, left, type));
                    }
                });
        return ways;
    }

    /** Gives whether an edge had just one way left, whose ends are now required. */
    private boolean settle() {
        Optional<Reference> only = edges.values().stream()
                .filter(ways -> ways.size() == 1)
                .map(ways -> ways.get(0))
                .filter(edge -> !settled.contains(edge))
                .findFirst();
        only.ifPresent(edge -> {
            settled.add(edge);
            required.get(edge.source).add(edge.type.getEContainingClass());
            required.get(edge.target).add(edge.type.getEReferenceType());
        });
        return only.isPresent();
    }

    private void narrow() {
        edges.values()
                .forEach(ways -> ways.removeIf(way -> !settled.contains(way)
                        && !(mayBe(way.source, way.type.getEContainingClass())
                                && mayBe(way.target, way.type.getEReferenceType()))));
    }

    private boolean mayBe(Object key, EClass type) {
        return classes.common(required.get(key)).stream().anyMatch(each -> Metamodel.conforms(each, type));
    }

    private static void requireOneWay(EdgePattern edge, List<Reference> ways) {
        if (ways.isEmpty()) {
            throw Refusals.of(
                    edge, "the metamodel has no such reference between these nodes", "check its label and direction");
        } else if (ways.size() > 1) {
            throw Refusals.of(
                    edge,
                    ways.stream()
                            .map(way -> way.type.getEContainingClass().getName() + "." + way.type.getName())
                            .distinct()
                            .collect(Collectors.joining(
                                    " or ",
                                    "an edge of a Henshin rule is one reference in one direction, and this may be ",
                                    "")),
                    "give it a label and a direction, and its source a label");
        }
    }
}
