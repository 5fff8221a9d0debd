package org.gcore.runtime.internal.graph;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.gcore.runtime.Walk;
import org.gcore.runtime.internal.Lazy;
import org.gcore.runtime.internal.value.Elements;
import org.gcore.runtime.internal.value.Keys;

/**
 * Ids for constructed objects: {@code _:PREFIX-N}. The same id in two graphs is the same object, so the prefix must
 * differ between runs that build different things, also where a result is saved and loaded again.
 */
public final class NewIds {
    private static final int PREFIX_BITS = 40;
    private static final ThreadLocal<NewIds> CURRENT =
            ThreadLocal.withInitial(() -> new NewIds(() -> new SecureRandom().nextLong()));

    private final Supplier<String> prefix;
    private long count;

    /** Null unless ids follow from keys; else how many objects each key has had. */
    private Map<String, Integer> keys;

    private NewIds(LongSupplier seed) {
        prefix = Lazy.once(
                () -> "_:" + Long.toString(seed.getAsLong() >>> (Long.SIZE - PREFIX_BITS), Character.MAX_RADIX) + "-");
    }

    /** {@code key} is what tells the object from the others that its run builds. */
    public static String next(Supplier<Object> key) {
        NewIds ids = CURRENT.get();
        if (ids.keys == null) {
            return ids.prefix.get() + ++ids.count;
        }
        String text = text(key.get());
        UUID hash =
                UUID.nameUUIDFromBytes((text + ids.keys.merge(text, 1, Integer::sum)).getBytes(StandardCharsets.UTF_8));
        return ids.prefix.get() + hash.toString().replace("-", "");
    }

    private static String text(Object key) {
        if (key instanceof Collection<?> parts) {
            return parts.stream().map(NewIds::text).collect(Collectors.joining(",", "[", "]"));
        } else if (key instanceof Walk walk) {
            return text(List.of(walk.nodes(), walk.edges()));
        } else if (key instanceof Element element) {
            return (key instanceof Vertex ? "v" : "e") + text(Elements.id(element));
        }
        return key instanceof String string ? string.length() + "'" + string : String.valueOf(Keys.of(key));
    }

    /** Runs with ids that follow from a digest of the run's inputs, in place of a random prefix. */
    public static void repeatably(LongSupplier digest, Runnable run) {
        with(new NewIds(digest), run);
    }

    /** Runs with ids that follow from a digest of the query and from each object's key, whatever else the graphs hold. */
    public static void byKey(long digest, Runnable run) {
        NewIds ids = new NewIds(() -> digest);
        ids.keys = new HashMap<>();
        with(ids, run);
    }

    private static void with(NewIds ids, Runnable run) {
        CURRENT.set(ids);
        try {
            run.run();
        } finally {
            CURRENT.remove();
        }
    }
}
