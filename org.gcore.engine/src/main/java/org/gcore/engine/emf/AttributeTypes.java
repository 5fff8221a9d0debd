package org.gcore.engine.emf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.gcore.dsl.types.DataType;

/** Ecore's data types as G-CORE's. */
public final class AttributeTypes {
    private static final String SOURCE = "urn:gcore:foreign";
    private static final Map<String, DataType> BY_CLASS = new HashMap<>();

    static {
        Map.of(
                        DataType.BOOLEAN, List.of("EBoolean", "EBooleanObject"),
                        DataType.INTEGER,
                                List.of(
                                        "EByte",
                                        "EByteObject",
                                        "EShort",
                                        "EShortObject",
                                        "EInt",
                                        "EIntegerObject",
                                        "ELong",
                                        "ELongObject",
                                        "EBigInteger"),
                        DataType.FLOAT, List.of("EFloat", "EFloatObject", "EDouble", "EDoubleObject", "EBigDecimal"),
                        DataType.STRING, List.of("EString", "EChar", "ECharacterObject"),
                        DataType.TIMESTAMP, List.of("EDate"))
                .forEach((type, names) -> names.forEach(name ->
                        BY_CLASS.put(EcorePackage.eINSTANCE.getEClassifier(name).getInstanceClassName(), type)));
    }

    private AttributeTypes() {}

    /** An enumeration's literals are strings. */
    public static DataType of(EAttribute attribute) {
        return of(attribute.getEAttributeType());
    }

    public static DataType of(EDataType type) {
        return BY_CLASS.getOrDefault(type.getInstanceClassName(), DataType.STRING);
    }

    /** Whether its values are of a Java class that G-CORE has no type for, and stay the file's text. */
    public static boolean isForeign(EAttribute attribute) {
        return attribute.getEAnnotation(SOURCE) != null;
    }

    /** Whether EMF gives a value where the file has none. */
    public static boolean hasDefault(EAttribute attribute) {
        return !attribute.isMany() && attribute.getDefaultValue() != null;
    }

    /**
     * Gives the attribute one of Ecore's plain types. For any other, EMF would call a constructor of the class that the
     * metamodel names, or deserialize an object, and so let a file run code.
     */
    public static void makePlain(EAttribute attribute) {
        EClassifier written = attribute.getEType();
        if (written instanceof EEnum) {
            written.setInstanceClassName(null);
        } else if (written == null || !FeatureMapUtil.isFeatureMap(attribute)) {
            Optional<EClassifier> plain = EcorePackage.eINSTANCE.getEClassifiers().stream()
                    .filter(each -> written instanceof EDataType
                            && BY_CLASS.containsKey(each.getInstanceClassName())
                            && each.getInstanceClassName().equals(written.getInstanceClassName()))
                    .findFirst();
            attribute.setEType(plain.orElse(EcorePackage.Literals.ESTRING));
            if (plain.isEmpty()) {
                EcoreUtil.setAnnotation(attribute, SOURCE, "read", "text");
            }
        }
    }
}
