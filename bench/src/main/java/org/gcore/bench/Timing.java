package org.gcore.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times work with JMH, in this process: the graphs take longer to load than the queries to run. */
public class Timing {
    private static final TimeValue ITERATION = TimeValue.milliseconds(80);
    private static final Duration SLICE = Duration.ofMillis(200);
    private static final double SLOW = 1_000;

    /** Groovy links a call site only after 10,000 calls. Before that, the calls are most of a short script's time. */
    private static final long LINKED = 11_000;

    /** A query is short if its first warm-up runs it more often than this. */
    private static final long SHORT_QUERY = 600;

    private static volatile Supplier<Object> work;

    /** {@code answer} is null, and {@code millis} the cap, if it did not end in time. */
    record Cell(Answer answer, double millis, long allocated) {
        boolean capped() {
            return answer == null;
        }
    }

    @Benchmark
    public void run(Blackhole sink) {
        drain(work.get(), sink::consume);
    }

    private static void drain(Object result, Consumer<Object> sink) {
        if (result instanceof Iterator<?> rows) {
            rows.forEachRemaining(sink);
        } else {
            sink.accept(result);
        }
    }

    /** A first run, under the cap, gives the answer, and further ones warm up. The result takes the measure. */
    static Callable<Cell> warmedUp(Supplier<Object> query, Duration cap) throws InterruptedException, RunnerException {
        long start = System.nanoTime();
        FutureTask<Answer> first = new FutureTask<>(() -> Answer.of(query.get()));
        Thread thread = new Thread(first);
        thread.start();
        thread.join(cap.toMillis());
        if (thread.isAlive()) {
            thread.interrupt();
            thread.join();
            return () -> new Cell(null, cap.toMillis(), 0);
        } else if ((System.nanoTime() - start) / 1e6 > SLOW) {
            return () -> new Cell(first.get(), median(query, 0, 3), 0);
        }
        long runs = warmUp(query, 0, Duration.ofSeconds(1));
        if (runs > SHORT_QUERY) {
            warmUp(query, LINKED - runs, Duration.ofSeconds(4));
        }
        return () -> {
            warmUp(query, 0, Duration.ofSeconds(runs > SHORT_QUERY ? 2 : 0));
            return new Cell(first.get(), median(query, 1, 5), allocated(query));
        };
    }

    /** Runs the query so often, and on until the JIT compiler rests: on two cores it lags seconds behind. Gives the count. */
    private static long warmUp(Supplier<Object> query, long atLeast, Duration limit) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        long runs = 0;
        boolean cold;
        do {
            long compiled = compiler.getTotalCompilationTime();
            cold = runs < atLeast;
            for (long end = System.nanoTime() + SLICE.toNanos(); System.nanoTime() < end; runs++) {
                drain(query.get(), row -> {});
            }
            cold |= compiler.getTotalCompilationTime() - compiled > SLICE.toMillis() / 10;
        } while (cold && System.nanoTime() - start < limit.toNanos());
        return runs;
    }

    /** In milliseconds. An iteration repeats the work for 80 ms, and at least once. */
    static double median(Supplier<Object> query, int warmUps, int iterations) throws RunnerException {
        work = query;
        return new Runner(new OptionsBuilder()
                        .include(Timing.class.getName())
                        .forks(0)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .warmupIterations(warmUps)
                        .warmupTime(ITERATION)
                        .measurementIterations(iterations)
                        .measurementTime(ITERATION)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private static long allocated(Supplier<Object> query) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        drain(query.get(), row -> {});
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
