package org.gcore.engine.emf;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DataType;
import org.gcore.dsl.types.EdgeFact;
import org.gcore.dsl.types.Interval;
import org.gcore.dsl.types.KeyType;
import org.gcore.dsl.types.TypeEntry;

/** The graph type of a metamodel. The counts are those of one model, and a fact that this model breaks is left out. */
public final class MetamodelType {
    private final Metamodel metamodel;
    private final List<TypeEntry> surveyed;

    private MetamodelType(Metamodel metamodel, List<TypeEntry> surveyed) {
        this.metamodel = metamodel;
        this.surveyed = surveyed;
    }

    /** {@code surveyed} is the type of the model's data. */
    public static List<TypeEntry> of(Metamodel metamodel, List<TypeEntry> surveyed) {
        MetamodelType type = new MetamodelType(metamodel, surveyed);
        return Stream.concat(type.nodes(), type.edges()).toList();
    }

    /** Classes of two packages may have one name, and then share an entry. */
    private Stream<TypeEntry> nodes() {
        return metamodel.instantiable(Metamodel.ANY).stream()
                .sorted(Comparator.comparing(EClass::getName))
                .collect(Collectors.groupingBy(Metamodel::labels, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(classes -> node(classes.getKey(), classes.getValue()));
    }

    private TypeEntry node(List<String> labels, List<EClass> classes) {
        Optional<TypeEntry> found = surveyed.stream()
                .filter(entry -> entry.kind() == Type.NODE && entry.labels().equals(labels))
                .findFirst();
        Map<String, KeyType> keys = new TreeMap<>();
        classes.stream()
                .flatMap(type -> type.getEAllAttributes().stream())
                .filter(Metamodel::isStored)
                .collect(Collectors.groupingBy(EAttribute::getName))
                .forEach((name, attributes) -> keys.put(name, key(attributes, classes.size() == 1, found)));
        return new TypeEntry(
                Type.NODE,
                labels,
                keys,
                List.of(),
                List.of(),
                Set.of(),
                found.map(TypeEntry::count).orElse(0L));
    }

    private static KeyType key(List<EAttribute> attributes, boolean alone, Optional<TypeEntry> entry) {
        EAttribute first = attributes.get(0);
        Optional<KeyType> found = entry.map(each -> each.keys().get(first.getName()));
        Set<DataType> types = Stream.concat(
                        attributes.stream().map(AttributeTypes::of),
                        found.stream().flatMap(key -> key.types().stream()))
                .collect(Collectors.toSet());
        boolean required = alone
                && (first.isRequired() || AttributeTypes.hasDefault(first))
                && (entry.isEmpty() || found.filter(KeyType::required).isPresent());
        boolean unique = alone && first.isID() && found.map(KeyType::unique).orElse(true);
        return new KeyType(
                types,
                required,
                attributes.stream().anyMatch(EAttribute::isMany),
                unique,
                Interval.ALL,
                TypeEntry.UNCOUNTED,
                found.map(KeyType::distinct).orElse(TypeEntry.UNCOUNTED));
    }

    private Stream<TypeEntry> edges() {
        return metamodel
                .references()
                .filter(reference ->
                        !metamodel.instantiable(reference.getEContainingClass()).isEmpty()
                                && !metamodel
                                        .instantiable(reference.getEReferenceType())
                                        .isEmpty())
                .sorted(Comparator.comparing(EReference::getName)
                        .thenComparing(
                                reference -> reference.getEContainingClass().getName()))
                .map(this::edge)
                .distinct();
    }

    private TypeEntry edge(EReference reference) {
        List<String> label = List.of(reference.getName());
        String source = reference.getEContainingClass().getName();
        EClass target = reference.getEReferenceType();
        long count = surveyed.stream()
                .filter(entry -> entry.kind() == Type.EDGE
                        && entry.labels().equals(label)
                        && entry.source().contains(List.of(source)))
                .mapToLong(TypeEntry::count)
                .sum();
        return new TypeEntry(
                Type.EDGE,
                label,
                Map.of(),
                List.of(List.of(source)),
                target == Metamodel.ANY ? List.of() : List.of(List.of(target.getName())),
                facts(reference),
                count);
    }

    private Set<EdgeFact> facts(EReference reference) {
        Set<EdgeFact> facts = EnumSet.noneOf(EdgeFact.class);
        if (!reference.isMany()) {
            facts.add(EdgeFact.UNIQUE_SOURCE);
        }
        if (reference.isContainment()
                || reference.getEOpposite() != null && !reference.getEOpposite().isMany()) {
            facts.add(EdgeFact.UNIQUE_TARGET);
        }
        if (facts.isEmpty()) {
            facts.add(EdgeFact.NO_PARALLELS);
        }
        boolean mayLoop = metamodel.instantiable(reference.getEContainingClass()).stream()
                .anyMatch(type -> Metamodel.conforms(type, reference.getEReferenceType()));
        if (mayLoop && (reference.isContainment() || reference.isContainer())) {
            facts.add(EdgeFact.NO_LOOPS);
        }
        return facts;
    }
}
