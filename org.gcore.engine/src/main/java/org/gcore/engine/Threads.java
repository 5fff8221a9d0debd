package org.gcore.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Threads on which the compiler takes the same sources everywhere. */
public final class Threads {
    /** Parser and planner recurse on a query's nesting, and Groovy on a traversal's length. */
    private static final long STACK_BYTES = 256L << 20;

    private Threads() {}

    /** Runs the work on such a thread, and waits for it. */
    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(
                            work, task -> named("gcore").newThread(task).start())
                    .join();
        } catch (CompletionException e) {
            return ExceptionUtils.rethrow(e.getCause());
        }
    }

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }
}
