package org.gcore.tests.reference;

import java.util.function.Supplier;

/** The language gives this query no one result: it fails on some row, or leaves an order or an id open. Or it is too large. */
public final class Undefined extends RuntimeException {
    private static final int MOST_STEPS = 200_000;
    private static final ThreadLocal<int[]> STEPS = ThreadLocal.withInitial(() -> new int[1]);

    private static final ThreadLocal<Boolean> OPEN_TIES = ThreadLocal.withInitial(() -> false);

    Undefined(String why) {
        super(why, null, false, false);
    }

    /** Evaluates for the portable target, which may take any of several equally cheap walks. */
    public static <V> V withOpenTies(Supplier<V> evaluation) {
        OPEN_TIES.set(true);
        try {
            return evaluation.get();
        } finally {
            OPEN_TIES.remove();
        }
    }

    static boolean tiesAreOpen() {
        return OPEN_TIES.get();
    }

    static void startCounting() {
        STEPS.remove();
    }

    /** Counts a row or a walk, so that brute force gives up at the same point on every machine. */
    static void step() {
        if (++STEPS.get()[0] > MOST_STEPS) {
            throw new Undefined("too much for brute force");
        }
    }

    static <V> V unless(Class<V> type, Object value) {
        if (!type.isInstance(value)) {
            throw new Undefined("wrong type");
        }
        return type.cast(value);
    }
}
