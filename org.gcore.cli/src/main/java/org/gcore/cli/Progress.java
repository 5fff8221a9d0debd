package org.gcore.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.gcore.engine.Threads;
import org.gcore.engine.output.Terminal;

/** One line on a terminal that shows how a long load goes. It is gone again when the load ends. */
final class Progress {
    private static final long QUIET_MILLIS = 2000;
    private static final long STEP_MILLIS = 250;

    private final PrintWriter terminal;
    private int shown;

    Progress(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** Gives what ends it. */
    Runnable start(Path graph, LongSupplier objects) {
        long start = System.nanoTime();
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(Threads.named("gcore progress"));
        clock.scheduleWithFixedDelay(
                () -> show(
                        clock,
                        String.format(
                                Locale.ROOT,
                                "loading %s: %,d nodes and edges, %d s",
                                Terminal.safe(String.valueOf(graph.getFileName())),
                                objects.getAsLong(),
                                TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start))),
                QUIET_MILLIS,
                STEP_MILLIS,
                TimeUnit.MILLISECONDS);
        return () -> {
            clock.shutdown();
            erase();
        };
    }

    private synchronized void show(ExecutorService clock, String line) {
        if (!clock.isShutdown()) {
            terminal.append('\r').append(line).flush();
            shown = Terminal.width(line);
        }
    }

    synchronized void erase() {
        if (shown > 0) {
            terminal.append('\r').append(" ".repeat(shown)).append('\r').flush();
            shown = 0;
        }
    }
}
