package org.gcore.dsl.types;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcore.dsl.syntax.Type;

/**
 * What is known of one key on some objects. The counts may be {@link TypeEntry#UNCOUNTED}.
 *
 * @param types none if no object has the key
 * @param several whether an object may have several values
 * @param unique whether no two of the objects share a value
 * @param range where its numbers lie; in the outline of a file, also those that its texts spell
 * @param count how many of the objects have the key; uncounted for a required key, which all have
 * @param distinct the number of distinct values
 */
public record KeyType(
        Set<DataType> types,
        boolean required,
        boolean several,
        boolean unique,
        Interval range,
        long count,
        long distinct) {
    public static final KeyType UNKNOWN = of(Set.of(DataType.ANY), false, true);
    static final KeyType ABSENT = of(Set.of(), false, false).within(Interval.EMPTY);

    static KeyType of(Set<DataType> types, boolean required, boolean several) {
        return new KeyType(types, required, several, false, Interval.ALL, TypeEntry.UNCOUNTED, TypeEntry.UNCOUNTED);
    }

    private KeyType within(Interval numbers) {
        return new KeyType(types, required, several, unique, numbers, count, distinct);
    }

    /** Of objects of which some have the one type and some the other. */
    KeyType or(KeyType other) {
        Set<DataType> both = new HashSet<>(types);
        both.addAll(other.types);
        return of(both, required && other.required, several || other.several).within(range.or(other.range));
    }

    KeyType withSeveral() {
        return of(types, required, true).within(range);
    }

    /** Whether an object has one value at most, and that is no list. */
    public boolean isSingle() {
        return !several && !types.contains(DataType.ANY);
    }

    /** As expressions are typed. */
    public Set<Type> expressionTypes() {
        return types.stream().flatMap(type -> type.types().stream()).collect(Collectors.toSet());
    }
}
