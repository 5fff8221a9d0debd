package org.gcore.engine.input;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Supplier;
import org.gcore.runtime.internal.Lazy;

/**
 * Ids for the edges and rows that a file gives none. They follow from the file's text: the same file always gives the same
 * edges, and those of another file, which UNION may meet, are others.
 */
final class MissingIds {
    private static final int PREFIX_LENGTH = 8;

    private final Supplier<String> prefix;
    private long count;

    MissingIds(String kind, String text) {
        prefix = Lazy.once(() -> kind + ":"
                + UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                        .toString()
                        .substring(0, PREFIX_LENGTH) + "-");
    }

    String next() {
        return prefix.get() + ++count;
    }
}
