package org.gcore.engine.input;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gcore.dsl.syntax.Type;
import org.gcore.dsl.types.DataType;
import org.gcore.dsl.types.DeclaredType;
import org.gcore.dsl.types.TypeEntry;

/** The types that a GRAPH TYPE gives the values of its keys. */
public record DeclaredKeys(Map<Key, Set<DataType>> types) {
    static final DeclaredKeys NONE = new DeclaredKeys(Map.of());

    /** {@code labels} are ascending. */
    public record Key(Type kind, List<String> labels, String name) {}

    static DeclaredKeys of(DeclaredType declared) {
        Map<Key, Set<DataType>> types = new HashMap<>();
        for (TypeEntry entry : declared.entries()) {
            entry.keys()
                    .forEach((name, key) -> types.computeIfAbsent(
                                    new Key(entry.kind(), entry.labels(), name),
                                    absent -> EnumSet.noneOf(DataType.class))
                            .addAll(key.types()));
        }
        return new DeclaredKeys(types);
    }

    /** Those of a key under any labels, or only under exactly these if they are not null. */
    Set<DataType> of(Type kind, List<String> labels, String name) {
        return types.entrySet().stream()
                .filter(entry -> entry.getKey().kind == kind
                        && entry.getKey().name.equals(name)
                        && (labels == null || entry.getKey().labels.equals(labels)))
                .flatMap(entry -> entry.getValue().stream())
                .collect(Collectors.toSet());
    }
}
