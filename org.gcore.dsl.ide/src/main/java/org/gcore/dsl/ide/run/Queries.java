package org.gcore.dsl.ide.run;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.engine.Threads;
import org.gcore.engine.output.AtomicFiles;

/** An editor's jobs, in turn, in one worker that keeps its graphs. A worker that was stopped or has died is replaced. */
public final class Queries implements AutoCloseable {
    /** How many runs can still be exported. */
    public static final int KEPT_RUNS = 10;

    /** After this, the worker gives back its memory, and the locks of embedded databases. */
    private static final long IDLE_MINUTES = 30;

    /** A run that has ended; {@code millis} is how long the user waited for it. */
    public record Finished(int number, Outcome outcome, long millis) {}

    private final String classpath;
    private final List<String> javaOptions;
    private final Function<String, Optional<LogIn>> logIns;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Threads.named("gcore run"));
    private final Set<CompletableFuture<Finished>> waiting = ConcurrentHashMap.newKeySet();
    private final NavigableMap<Integer, Path> results = new ConcurrentSkipListMap<>();
    private CompletableFuture<Finished> lastRun = CompletableFuture.completedFuture(null);
    private int jobs;

    // These two are for the thread alone.
    private WorkerProcess worker;
    private Future<?> retirement = CompletableFuture.completedFuture(null);

    /** {@code classpath} has this library and all that it needs; {@code logIns} takes a server's address. */
    public Queries(String classpath, List<String> javaOptions, Function<String, Optional<LogIn>> logIns) {
        this.classpath = classpath;
        this.javaOptions = javaOptions;
        this.logIns = logIns;
    }

    /** Stops the run before it. Cancelling the future stops this one. */
    public synchronized CompletableFuture<Finished> run(Job job) {
        stop();
        lastRun = submit(job);
        return lastRun;
    }

    /** Stops the run that is under way, if there is one. */
    public synchronized void stop() {
        lastRun.cancel(true);
    }

    /** For a job that only reads graphs, and stops no run. */
    CompletableFuture<Outcome> survey(Job job) {
        return submit(job)
                .handle((done, stopped) -> done == null ? Outcome.failed("Reading was stopped.") : done.outcome);
    }

    private synchronized CompletableFuture<Finished> submit(Job job) {
        long start = System.nanoTime();
        int number = ++jobs;
        CompletableFuture<Finished> finished = new CompletableFuture<>();
        waiting.add(finished);
        finished.whenComplete((done, stopped) -> waiting.remove(finished));
        thread.execute(() -> {
            if (!finished.isDone()) {
                retirement.cancel(false);
                Outcome outcome = perform(job, number, finished);
                if (!finished.complete(
                                new Finished(number, outcome, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)))
                        // A full heap may have left any class or thread broken.
                        || outcome.failure() != null
                                && outcome.failure().message().contains("out of memory")) {
                    retire();
                }
                retirement = thread.schedule(this::retire, IDLE_MINUTES, TimeUnit.MINUTES);
            }
        });
        return finished;
    }

    private Outcome perform(Job job, int number, CompletableFuture<Finished> finished) {
        Outcome outcome;
        Path folder = null;
        try {
            folder = Files.createTempDirectory("gcore-run");
            if (worker == null || !worker.isAlive()) {
                worker = new WorkerProcess(classpath, javaOptions);
            }
            WorkerProcess busy = worker;
            finished.exceptionally(stopped -> {
                busy.kill();
                return null;
            });
            Map<String, Map<String, String>> variables = job.servers()
                    .collect(Collectors.toMap(
                            address -> address,
                            address ->
                                    logIns.apply(address).map(LogIn::variables).orElse(Map.of())));
            outcome = busy.ask(new Worker.Order(job, folder.toString(), variables));
        } catch (IOException e) {
            outcome = Outcome.failed("cannot run the query: " + TextFiles.reason(e));
        } catch (RuntimeException | OutOfMemoryError e) {
            outcome = Outcome.failed("cannot take the query's result: " + e);
        }
        keep(number, folder, outcome);
        return outcome;
    }

    private void keep(int number, Path folder, Outcome outcome) {
        if (!outcome.views().isEmpty()) {
            results.put(number, folder);
        } else if (folder != null) {
            delete(folder);
        }
        if (results.size() > KEPT_RUNS) {
            delete(results.pollFirstEntry().getValue());
        }
    }

    private void retire() {
        if (worker != null) {
            worker.end();
            worker = null;
        }
    }

    /** Writes all of a result, whose view may be cut, as {@code csv} or {@code json}. */
    public void export(int run, int result, String format, Path target) throws IOException {
        Path folder = results.get(run);
        if (folder == null) {
            throw new IOException("that result is no longer kept");
        } else if (!Set.of("csv", "json").contains(format)) {
            throw new IOException("there is no format '" + format + "'");
        }
        try (Reader whole = Files.newBufferedReader(folder.resolve(result + "." + format))) {
            AtomicFiles.write(target, whole::transferTo);
        }
    }

    /** Stops all jobs and ends the worker, which lets go of its graphs and databases. */
    public CompletableFuture<Void> disconnect() {
        List.copyOf(waiting).forEach(job -> job.cancel(true));
        return CompletableFuture.runAsync(this::retire, thread);
    }

    private static void delete(Path folder) {
        Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
        folder.toFile().delete();
    }

    /** Also deletes the results. */
    @Override
    public void close() {
        disconnect().join();
        thread.shutdownNow();
        results.values().forEach(Queries::delete);
    }
}
