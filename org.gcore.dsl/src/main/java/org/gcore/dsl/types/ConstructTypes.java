package org.gcore.dsl.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gcore.dsl.model.Construct;
import org.gcore.dsl.model.ConstructEdge;
import org.gcore.dsl.model.ConstructElement;
import org.gcore.dsl.model.ConstructItem;
import org.gcore.dsl.model.ConstructPath;
import org.gcore.dsl.model.Edit;
import org.gcore.dsl.model.Modifier;
import org.gcore.dsl.model.PathPattern;
import org.gcore.dsl.model.Var;
import org.gcore.dsl.scoping.Names;
import org.gcore.dsl.scoping.Origins;
import org.gcore.dsl.scoping.Symbol;
import org.gcore.dsl.syntax.Syntax;
import org.gcore.dsl.syntax.Type;

/** The type of the graph that a CONSTRUCT clause builds. */
final class ConstructTypes {
    private final GraphTypes types;
    private final Names names;
    private final Construct construct;
    private final TypeUnion union = new TypeUnion();

    /** The places at which each object is written, by its variable or its only place. */
    private final Map<Object, List<ConstructElement>> places = new LinkedHashMap<>();

    private final Map<Object, ObjectTypes> built = new HashMap<>();

    ConstructTypes(GraphTypes types, Construct construct) {
        this.types = types;
        this.names = types.names;
        this.construct = construct;
        Syntax.elements(construct)
                .forEach(element -> places.computeIfAbsent(identity(element), absent -> new ArrayList<>())
                        .add(element));
    }

    GraphType graph() {
        for (ConstructItem item : construct.getItems()) {
            Optional.ofNullable(item.getGraph()).map(types::of).ifPresent(union::add);
        }
        places.forEach((identity, elements) -> {
            of(identity).stream().forEach(union::add);
            if (elements.get(0) instanceof ConstructPath) {
                GraphType walked = walkedGraph(elements);
                union.dependOn(walked);
                walked.of(Type.NODE).or(walked.of(Type.EDGE)).stream().forEach(union::add);
            }
        });
        return union.graph();
    }

    /** {@code identity} is a variable, or a part with none. */
    ObjectTypes of(Object identity) {
        List<ConstructElement> elements = places.get(identity);
        if (elements == null || isWalk(elements.get(0))) {
            return ObjectTypes.NONE;
        } else if (!built.containsKey(identity)) {
            // One name for a node and for the edge next to it is an error, and must not lead round in a circle.
            built.put(identity, ObjectTypes.NONE);
            Edits edits = new Edits(elements);
            built.put(identity, ObjectTypes.of(before(elements).map(edits::applyTo)));
        }
        return built.get(identity);
    }

    private Object identity(ConstructElement element) {
        Symbol symbol = names.symbol(element.getVariable());
        return symbol == null || isWalk(element) ? element : symbol;
    }

    private static boolean isWalk(ConstructElement element) {
        return element instanceof ConstructPath path && !path.isStored();
    }

    private GraphType walkedGraph(List<ConstructElement> elements) {
        Symbol path = names.symbol(original(elements).orElse(elements.get(0).getVariable()));
        return path != null && path.declaration().eContainer() instanceof PathPattern pattern
                ? types.readBy(pattern)
                : GraphType.UNKNOWN;
    }

    private static Optional<Var> original(List<ConstructElement> elements) {
        return elements.stream()
                .map(ConstructElement::getOriginal)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The objects before their edits. */
    private Stream<ObjectType> before(List<ConstructElement> elements) {
        ConstructElement first = elements.get(0);
        Symbol symbol = names.symbol(first.getVariable());
        if (symbol != null && !symbol.isDeclaredIn(construct) && !isComputedPath(symbol)) {
            return matched(first.getVariable(), Origins.kind(first)).stream();
        }
        Set<EdgeFact> facts = first instanceof ConstructEdge edge
                        && edge.isLeft() != edge.isRight()
                        && original(elements).isEmpty()
                        && !isGrouped(elements)
                ? Set.of(EdgeFact.NO_PARALLELS)
                : Set.of();
        ObjectTypes originals = original(elements)
                .filter(name -> names.symbol(name) != null && !isComputedPath(names.symbol(name)))
                .map(name -> matched(name, Origins.kind(first)))
                .orElse(ObjectTypes.NONE);
        // A copy for a GROUP key has all that its originals have.
        Map<String, KeyType> keys = new HashMap<>();
        originals.keys().forEach(name -> {
            KeyType key = originals.key(name);
            keys.put(name, KeyType.of(key.types(), key.required(), key.several() || isGrouped(elements)));
        });
        Set<String> certain = new HashSet<>(originals.labels());
        certain.removeIf(label -> !originals.allHave(List.of(label)));
        return Stream.of(new ObjectType(
                Origins.kind(first),
                new ObjectType.Root(null, null),
                new ObjectType.Labels(certain, originals.labels()),
                keys,
                ends(elements, facts),
                TypeEntry.UNCOUNTED));
    }

    private static boolean isGrouped(List<ConstructElement> elements) {
        return elements.stream().anyMatch(element -> !element.getGroup().isEmpty());
    }

    private static boolean isComputedPath(Symbol symbol) {
        return symbol.declaration().eContainer() instanceof PathPattern path && !path.isStored();
    }

    /** Where the graph's type is not known, what the variable's pattern says of it. */
    private ObjectTypes matched(Var variable, Type kind) {
        GraphType graph = types.readBy(variable);
        union.dependOn(graph);
        if (graph.isComplete() || !types.candidates(variable).isEmpty()) {
            return types.candidates(variable).of(kind);
        }
        List<String> labels = types.origins.of(variable).stream()
                .flatMap(origin -> origin.labels().stream())
                .flatMap(List::stream)
                .toList();
        return new ObjectTypes(Set.of(new ObjectType(
                kind,
                new ObjectType.Root(null, null),
                ObjectType.Labels.exactly(labels),
                Map.of(),
                ObjectType.Ends.NONE,
                TypeEntry.UNCOUNTED)));
    }

    private ObjectType.Ends ends(List<ConstructElement> elements, Set<EdgeFact> facts) {
        if (elements.get(0) instanceof ConstructPath) {
            ObjectTypes nodes = walkedGraph(elements).of(Type.NODE);
            return new ObjectType.Ends(nodes, nodes, facts);
        } else if (!(elements.get(0) instanceof ConstructEdge edge)) {
            return ObjectType.Ends.NONE;
        } else {
            ConstructItem item = (ConstructItem) edge.eContainer();
            int index = item.getLinks().indexOf(edge);
            ObjectTypes left = of(identity(item.getNodes().get(index)));
            ObjectTypes right = of(identity(item.getNodes().get(index + 1)));
            if (edge.isLeft() == edge.isRight()) {
                return new ObjectType.Ends(left.or(right), left.or(right), facts);
            }
            return edge.isLeft() ? new ObjectType.Ends(right, left, facts) : new ObjectType.Ends(left, right, facts);
        }
    }

    /** What the clause does to one object's labels and keys. */
    private final class Edits {
        private final Set<String> added = new HashSet<>();
        private final Set<String> removed = new HashSet<>();

        /** By key; {@link KeyType#ABSENT} removes it. */
        private final Map<String, KeyType> assigned = new HashMap<>();

        Edits(List<ConstructElement> elements) {
            Symbol symbol = names.symbol(elements.get(0).getVariable());
            AssignedValues values = new AssignedValues(types, elements);
            for (ConstructItem item : construct.getItems()) {
                for (ConstructElement element : elements) {
                    if (element.eContainer() == item) {
                        added.addAll(element.getLabels());
                        element.getAssignments()
                                .forEach(each -> assigned.put(each.getKey(), values.of(each.getValue())));
                    }
                }
                for (Modifier modifier : item.getModifiers()) {
                    if (modifier instanceof Edit edit
                            && symbol != null
                            && symbol.equals(names.symbol(edit.getVariable()))) {
                        (edit.isRemove() ? removed : added).addAll(edit.getLabels());
                        Optional.ofNullable(edit.getKey())
                                .ifPresent(key -> assigned.put(
                                        key, edit.isRemove() ? KeyType.ABSENT : values.of(edit.getValue())));
                    }
                }
            }
            assigned.values().forEach(union::noteAssigned);
        }

        /** A label that is both set and removed may or may not be there. */
        ObjectType applyTo(ObjectType type) {
            Set<String> certain = new HashSet<>(type.labels.certain());
            certain.addAll(added);
            certain.removeAll(removed);
            Set<String> possible = new HashSet<>(type.labels.possible());
            possible.removeAll(removed);
            possible.addAll(added);
            Map<String, KeyType> keys = new HashMap<>(type.keys());
            keys.putAll(assigned);
            keys.values().removeIf(key -> key == KeyType.ABSENT);
            return type.with(new ObjectType.Labels(certain, possible), keys, type.ends);
        }
    }
}
