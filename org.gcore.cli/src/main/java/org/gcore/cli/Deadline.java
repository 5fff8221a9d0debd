package org.gcore.cli;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.gcore.engine.Threads;

/** Stops work that takes too long: by interrupting it, and if it does not hear, by leaving it behind. */
final class Deadline {
    private static final long GRACE_MILLIS = 2_000;

    /** The work has not ended in time. */
    static final class Passed extends RuntimeException {
        Passed(Throwable cause) {
            super(cause);
        }
    }

    private Deadline() {}

    static <T> T within(double seconds, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = Threads.named("gcore query").newThread(task);
        thread.start();
        boolean late = false;
        try {
            thread.join((long) Math.ceil(seconds * 1_000));
            late = !task.isDone();
            if (late) {
                thread.interrupt();
            }
            return task.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            return ExceptionUtils.rethrow(late ? new Passed(e.getCause()) : e.getCause());
        } catch (TimeoutException | InterruptedException e) {
            throw new Passed(e);
        }
    }
}
