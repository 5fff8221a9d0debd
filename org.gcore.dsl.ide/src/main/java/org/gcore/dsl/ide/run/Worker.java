package org.gcore.dsl.ide.run;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.gcore.dsl.ide.workspace.Settings;
import org.gcore.dsl.ide.workspace.Stamp;
import org.gcore.engine.OpenGraphs;
import org.gcore.engine.ScriptClasses;
import org.gcore.engine.Threads;
import org.gcore.engine.output.AtomicFiles;

/** The process that does an editor's jobs, and keeps their graphs. Each comes as a line of JSON; when the editor goes away, it ends. */
public final class Worker {
    static final String OUTCOME = "outcome.json";

    /** The line that it prints when a job's outcome is written. */
    static final String DONE = "gcore: the job is done";

    private static final long CLOSING_SECONDS = 2;

    /** {@code folder} takes the outcome and each whole result. {@code variables} are the log-ins, by address. */
    record Order(Job job, String folder, Map<String, Map<String, String>> variables) {}

    /** The range of a key's numbers may have no bounds. */
    private final Gson gson =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private OpenGraphs graphs = new OpenGraphs(Stamp::of);
    private String encoding = Settings.DEFAULT.encoding();

    private Worker() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ScriptClasses.prepare();
        Worker worker = new Worker();
        ExecutorService thread = Executors.newSingleThreadExecutor(Threads.named("gcore query"));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        in.lines().forEach(line -> thread.execute(() -> worker.work(line)));
        thread.execute(() -> worker.graphs.close());
        thread.shutdown();
        System.exit(thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS) ? 0 : 1);
    }

    private void work(String line) {
        try {
            Order order = gson.fromJson(line, Order.class);
            Outcome outcome = outcome(order);
            AtomicFiles.write(Path.of(order.folder, OUTCOME), out -> gson.toJson(outcome, out));
            System.out.println("\n" + DONE);
        } catch (IOException | RuntimeException | Error e) {
            try {
                System.err.println(e instanceof OutOfMemoryError ? "it ran out of memory" : e);
            } finally {
                System.exit(1);
            }
        }
    }

    private Outcome outcome(Order order) {
        if (!encoding.equals(order.job.settings().encoding())) {
            encoding = order.job.settings().encoding();
            graphs.close();
            graphs = new OpenGraphs(Stamp::of);
        }
        order.variables.forEach(graphs::logIn);
        graphs.refresh();
        boolean wasConnected = graphs.isConnected();
        Attempt attempt = new Attempt(order.job, Path.of(order.folder), graphs);
        Outcome outcome = attempt.outcome();
        if (attempt.hasFailedAtDatabase()) {
            graphs.close();
            // A server may have dropped a connection that was kept. Queries only read, so a second try does no harm.
            if (wasConnected && attempt.hasLostConnection()) {
                return outcome(order);
            }
        }
        return outcome;
    }
}
