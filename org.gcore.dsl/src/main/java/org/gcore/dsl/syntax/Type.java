package org.gcore.dsl.syntax;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The types of values, as far as they are known before a query runs. */
public enum Type {
    BOOLEAN("a boolean"),
    NUMBER("a number"),
    STRING("a string"),
    DATE("a date"),
    TIME("a time"),
    TIMESTAMP("a timestamp"),
    LIST("a list"),
    NODE("a node"),
    EDGE("an edge"),
    PATH("a path");

    public static final Set<Type> ANY = Collections.unmodifiableSet(EnumSet.allOf(Type.class));
    public static final Set<Type> SCALAR = Collections.unmodifiableSet(EnumSet.range(BOOLEAN, TIMESTAMP));
    public static final Set<Type> OBJECT = Collections.unmodifiableSet(EnumSet.range(NODE, PATH));

    /** What a property can give: another provider's may hold a list. */
    public static final Set<Type> PROPERTY = Collections.unmodifiableSet(EnumSet.range(BOOLEAN, LIST));

    private final String description;

    Type(String description) {
        this.description = description;
    }

    /** Of an object of a graph, without an article. */
    public String noun() {
        return this == PATH ? "stored path" : name().toLowerCase(Locale.ROOT);
    }

    public static String describe(Set<Type> types) {
        if (types.containsAll(SCALAR)) {
            return "a value";
        }
        return types.stream().sorted().map(type -> type.description).collect(Collectors.joining(" or "));
    }
}
