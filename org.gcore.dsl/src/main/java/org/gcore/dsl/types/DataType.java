package org.gcore.dsl.types;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.syntax.Type;

/** The type of a property's values, as a GRAPH TYPE names it. */
public enum DataType {
    BOOLEAN(Set.of(Type.BOOLEAN)),
    INTEGER(Set.of(Type.NUMBER)),
    FLOAT(Set.of(Type.NUMBER)),
    STRING(Set.of(Type.STRING)),
    DATE(Set.of(Type.DATE)),
    TIME(Set.of(Type.TIME)),
    TIMESTAMP(Set.of(Type.TIMESTAMP)),
    /** Also what only a database holds: a list, a map, or a type of its own. */
    ANY(Type.PROPERTY);

    private final Set<Type> types;

    DataType(Set<Type> types) {
        this.types = types;
    }

    public static Optional<DataType> named(String name) {
        return Stream.of(values())
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public static List<String> names() {
        return Stream.of(values()).map(DataType::name).toList();
    }

    /** Those that an expression of the given types may have. */
    static Set<DataType> of(Set<Type> types) {
        return types.contains(Type.LIST)
                ? Set.of(ANY)
                : Stream.of(values())
                        .filter(type -> types.containsAll(type.types))
                        .collect(Collectors.toSet());
    }

    public boolean isNumber() {
        return this == INTEGER || this == FLOAT;
    }

    /** As expressions are typed. */
    public Set<Type> types() {
        return types;
    }
}
