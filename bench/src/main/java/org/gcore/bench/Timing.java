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
    private static final Duration WARM_UP = Duration.ofMillis(200);
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(2);
    private static final double SLOW = 1_000;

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
        warmUp(query);
        return () -> {
            warmUp(query);
            return new Cell(first.get(), median(query, 1, 5), allocated(query));
        };
    }

    /** Until the JIT compiler rests. On two cores it lags seconds behind, and a short query would be timed as interpreted code. */
    private static void warmUp(Supplier<Object> query) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long limit = System.nanoTime() + LONGEST_WARM_UP.toNanos();
        long compiling;
        do {
            compiling = compiler.getTotalCompilationTime();
            long end = System.nanoTime() + WARM_UP.toNanos();
            while (System.nanoTime() < end) {
                drain(query.get(), row -> {});
            }
        } while (compiler.getTotalCompilationTime() - compiling > WARM_UP.toMillis() / 10 && System.nanoTime() < limit);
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
