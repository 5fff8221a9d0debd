package org.gcore.engine.henshin;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.gcore.dsl.diagnostics.Spelling;
import org.gcore.dsl.model.LabelChoice;
import org.gcore.engine.emf.Metamodel;

/** Finds the class for a node of a rule. */
record Classes(Metamodel metamodel) {
    /** Throws a refusal for a choice of labels, and for an unknown one. */
    EClass named(LabelChoice label) {
        Refusals.requireNo(
                label.getNames().size() > 1 ? label : null, "a choice of labels", "name a class that they extend");
        return named(label.getNames().get(0), label);
    }

    EClass named(String label, EObject place) {
        List<EClass> found =
                metamodel.classes().filter(type -> label.equals(type.getName())).toList();
        if (found.size() != 1) {
            throw Refusals.of(
                    place,
                    "the metamodel has " + (found.isEmpty() ? "no class" : "several classes") + " '" + label + "'",
                    Spelling.nearest(
                                    label,
                                    metamodel.classes().map(EClass::getName).toList())
                            .filter(meant -> found.isEmpty())
                            .map(meant -> "did you mean '" + meant + "'?")
                            .orElse("--metamodel names the .ecore file to export for"));
        }
        return found.get(0);
    }

    /** The classes that an object can have if it is of all of these. */
    Set<EClass> common(Collection<EClass> types) {
        Set<EClass> common = metamodel.instantiable(Metamodel.ANY);
        common.removeIf(each -> !types.stream().allMatch(type -> Metamodel.conforms(each, type)));
        return common;
    }

    boolean meet(EClass one, EClass other) {
        return !common(List.of(one, other)).isEmpty();
    }

    /** The one whose objects are just those that are of all of these. */
    EClass exactly(Collection<EClass> types, EObject place) {
        Set<EClass> wanted = common(types);
        return Stream.concat(types.stream(), metamodel.classes())
                // Henshin finds no objects for EObject itself.
                .filter(each -> each != Metamodel.ANY)
                .filter(each -> types.stream().allMatch(type -> Metamodel.conforms(each, type))
                        && metamodel.instantiable(each).equals(wanted))
                .findFirst()
                .orElseThrow(() -> Refusals.of(
                        place,
                        types.stream().allMatch(Metamodel.ANY::equals)
                                ? "this node may be of any class"
                                : (wanted.isEmpty() ? "no class is" : "several classes are")
                                        + types.stream()
                                                .map(EClass::getName)
                                                .distinct()
                                                .collect(Collectors.joining(" and ", " both ", "")),
                        "a node of a Henshin rule has one class; give this one its label"));
    }

    static EAttribute attribute(EClass type, String key, EObject place) {
        if (type.getEStructuralFeature(key) instanceof EAttribute attribute && Metamodel.isStored(attribute)) {
            return attribute;
        }
        throw Refusals.of(
                place,
                "the class " + type.getName() + " has no attribute '" + key + "'",
                "give the node the label of the class that has it");
    }
}
