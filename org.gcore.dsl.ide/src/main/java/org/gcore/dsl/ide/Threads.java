package org.gcore.dsl.ide;

import java.util.concurrent.ThreadFactory;

/** Threads on which the compiler takes the same sources everywhere. */
public final class Threads {
    /** Parser and planner recurse on a query's nesting, and Groovy on a traversal's length. */
    private static final long STACK_BYTES = 256L << 20;

    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }
}
