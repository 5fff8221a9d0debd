package org.gcore.dsl.ide.run;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.engine.Threads;
import org.gcore.engine.output.AtomicFiles;

/** A job in a JVM of its own, so that it can be stopped at any time and cannot use up the editor's memory. */
public final class QueryProcess implements AutoCloseable {
    private final Path folder;
    private final Process process;
    private final CompletableFuture<Outcome> outcome;

    /** {@code classpath} has this library and all that it needs. */
    public QueryProcess(Job job, String classpath, List<String> javaOptions) throws IOException {
        folder = Files.createTempDirectory("gcore-run");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        String providers = Objects.requireNonNullElse(System.getenv("GCORE_CLASSPATH"), "");
        command.addAll(List.of(
                "-cp",
                providers.isEmpty() ? classpath : classpath + File.pathSeparator + providers,
                Worker.class.getName(),
                folder.toString()));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        outcome = CompletableFuture.supplyAsync(
                () -> await(job),
                work -> Threads.named("gcore run").newThread(work).start());
        outcome.whenComplete((done, cancelled) -> process.destroyForcibly());
    }

    /** Cancelling it stops the process. */
    public CompletableFuture<Outcome> outcome() {
        return outcome;
    }

    private Outcome await(Job job) {
        try {
            send(job);
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                return Outcome.failed("the query's process ended with status " + process.exitValue()
                        + (printed.isEmpty() ? "" : ": " + printed));
            }
            return new Gson().fromJson(Files.readString(folder.resolve(Worker.OUTCOME)), Outcome.class);
        } catch (IOException e) {
            return Outcome.failed("cannot read the query's result: " + TextFiles.reason(e));
        }
    }

    /** Gives whether the process took it. If not, it has failed to start, and says why. */
    private boolean send(Job job) {
        try {
            process.getOutputStream().write((new Gson().toJson(job) + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Writes all of a result, whose view may be cut, as {@code csv} or {@code json}. */
    public void export(int result, String format, Path target) throws IOException {
        if (!Set.of("csv", "json").contains(format)) {
            throw new IOException("there is no format '" + format + "'");
        }
        try (Reader whole = Files.newBufferedReader(folder.resolve(result + "." + format))) {
            AtomicFiles.write(target, whole::transferTo);
        }
    }

    /** Stops the process, and deletes its results. */
    @Override
    public void close() {
        outcome.cancel(true);
        process.destroyForcibly().onExit().join();
        Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
        folder.toFile().delete();
    }
}
