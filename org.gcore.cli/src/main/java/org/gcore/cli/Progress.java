package org.gcore.cli;

import java.io.PrintWriter;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.gcore.engine.Threads;
import org.gcore.engine.output.Terminal;

/** One line on a terminal that shows how long work goes, and is gone again at its end. A log gets a line now and then. */
final class Progress {
    private static final long QUIET_MILLIS = 2000;
    private static final long STEP_MILLIS = 250;
    private static final long LOG_MILLIS = 10_000;

    private final PrintWriter terminal;
    private int shown;

    private final boolean inPlace;

    Progress(PrintWriter terminal, boolean inPlace) {
        this.inPlace = inPlace;
        this.terminal = terminal;
    }

    /** Gives what ends it. */
    Runnable start(Supplier<String> state) {
        long start = System.nanoTime();
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(Threads.named("gcore progress"));
        clock.scheduleWithFixedDelay(
                () -> show(
                        clock,
                        Terminal.safe(state.get()) + ", " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
                                + " s"),
                QUIET_MILLIS,
                inPlace ? STEP_MILLIS : LOG_MILLIS,
                TimeUnit.MILLISECONDS);
        return () -> {
            clock.shutdown();
            erase();
        };
    }

    private synchronized void show(ExecutorService clock, String line) {
        if (!inPlace) {
            terminal.println(line);
        } else if (!clock.isShutdown()) {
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
