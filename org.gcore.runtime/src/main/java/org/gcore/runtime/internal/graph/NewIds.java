package org.gcore.runtime.internal.graph;

import java.security.SecureRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.gcore.runtime.internal.Lazy;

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

    private NewIds(LongSupplier seed) {
        prefix = Lazy.once(
                () -> "_:" + Long.toString(seed.getAsLong() >>> (Long.SIZE - PREFIX_BITS), Character.MAX_RADIX) + "-");
    }

    public static String next() {
        NewIds ids = CURRENT.get();
        return ids.prefix.get() + ++ids.count;
    }

    /** Runs with ids that follow from a digest of the run's inputs, in place of a random prefix. */
    public static void repeatably(LongSupplier digest, Runnable run) {
        CURRENT.set(new NewIds(digest));
        try {
            run.run();
        } finally {
            CURRENT.remove();
        }
    }
}
