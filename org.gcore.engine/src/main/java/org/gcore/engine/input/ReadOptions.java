package org.gcore.engine.input;

import java.util.Optional;
import org.gcore.dsl.types.DeclaredType;

/**
 * All that decides how a graph file is read, besides its content.
 *
 * @param format null for the one that the content tells
 */
public record ReadOptions(GraphFormat format, DeclaredKeys keys) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, DeclaredKeys.NONE);

    /** {@code name} may be null. Throws an IllegalArgumentException for an unknown one. */
    public static ReadOptions ofFormat(String name) {
        return new ReadOptions(name == null ? null : GraphFormat.named(name), DeclaredKeys.NONE);
    }

    public ReadOptions with(Optional<DeclaredType> type) {
        return type.map(declared -> new ReadOptions(format, DeclaredKeys.of(declared)))
                .orElse(this);
    }
}
