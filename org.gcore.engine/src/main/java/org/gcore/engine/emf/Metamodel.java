package org.gcore.engine.emf;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.FeatureMapUtil;

/** Ecore packages, with their subpackages. A class's name is a label, an attribute's a key, and a reference's a label of edges. */
public record Metamodel(List<EPackage> packages) {
    public static final EClass ANY = EcorePackage.Literals.EOBJECT;

    public static Metamodel of(Collection<EPackage> roots) {
        return new Metamodel(
                roots.stream().flatMap(Metamodel::withSubpackages).distinct().toList());
    }

    private static Stream<EPackage> withSubpackages(EPackage root) {
        return Stream.concat(Stream.of(root), root.getESubpackages().stream().flatMap(Metamodel::withSubpackages));
    }

    public Stream<EClass> classes() {
        return packages.stream()
                .flatMap(each -> each.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }

    /** The classes that an object of this one can have. */
    public Set<EClass> instantiable(EClass type) {
        return classes()
                .filter(each -> !each.isAbstract() && !each.isInterface() && conforms(each, type))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Those that give edges. */
    public Stream<EReference> references() {
        return classes().flatMap(type -> type.getEReferences().stream()).filter(Metamodel::isStored);
    }

    public static boolean conforms(EClass type, EClass wanted) {
        return wanted == ANY || wanted.isSuperTypeOf(type);
    }

    /** Ascending. */
    public static List<String> labels(EClass type) {
        return Stream.concat(Stream.of(type), type.getEAllSuperTypes().stream())
                .filter(each -> each != ANY || type == ANY)
                .map(EClass::getName)
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether a file holds its values. The others would need the generated code that computes them. */
    public static boolean isStored(EStructuralFeature feature) {
        if (FeatureMapUtil.isFeatureMap(feature)) {
            return false;
        } else if (feature.isDerived()) {
            // A metamodel made from an XML schema keeps their values in a feature map.
            return feature.getEContainingClass().getEAllAttributes().stream().anyMatch(FeatureMapUtil::isFeatureMap);
        }
        return !feature.isTransient()
                || feature instanceof EReference reference
                        && reference.getEOpposite() != null
                        && !reference.getEOpposite().isTransient();
    }
}
