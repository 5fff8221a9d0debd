package org.gcore.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** How long an editor waits for the result of a small query on air-routes, against a cold {@code gcore run} of it. */
final class EditorRuns {
    private static final int ROUNDS = 5;
    private static final int LATER_RUNS = 10;
    private static final double BUDGET_MILLIS = 300;
    private static final String QUERY =
            "SELECT b.code, b.city, r.dist MATCH (:airport {code = 'AUS'})-[r:route]->(b) ORDER BY r.dist DESC LIMIT %d";

    /** The extension's own requests, which it sends one after the other for each run. */
    public interface Server extends LanguageServer {
        @JsonRequest("gcore/needs")
        CompletableFuture<JsonObject> needs(Map<String, Object> params);

        @JsonRequest("gcore/run")
        CompletableFuture<JsonObject> run(Map<String, Object> params);
    }

    /** What a client is told. */
    public static final class Listener {
        @JsonNotification("textDocument/publishDiagnostics")
        public void publishDiagnostics(PublishDiagnosticsParams params) {
            // Only results matter here.
        }
    }

    private EditorRuns() {}

    static void print(Path airRoutes) throws IOException, InterruptedException {
        List<String> command = List.of("./gcore", "run", "-e", QUERY.formatted(1), "--graph", airRoutes.toString());
        // The launcher may have to build first.
        coldMillis(command);
        double[][] millis = new double[4][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            millis[0][round] = coldMillis(command);
            double[] runs = session(airRoutes);
            millis[1][round] = runs[0];
            millis[2][round] = runs[1];
            millis[3][round] = median(Arrays.copyOfRange(runs, 2, runs.length));
        }
        System.out.println(
                "| A small query on air-routes | Median | Median / budget | Median / cold |\n|---|--:|--:|--:|");
        List<String> names = List.of("cold `gcore run`", "first run in an editor", "second run", "later runs");
        for (int i = 0; i < names.size(); i++) {
            double median = median(millis[i]);
            String budget = i < 2 ? "" : String.format(Locale.ROOT, "%.2f", median / BUDGET_MILLIS);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f ms | %s | %.2f |%n",
                    names.get(i),
                    median,
                    budget,
                    median / median(millis[0]));
        }
        System.out.println();
    }

    private static double coldMillis(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException("gcore run has failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** In a new server. Each run has another text, as it has while somebody works on a query. */
    private static double[] session(Path airRoutes) throws IOException, InterruptedException {
        Process process = EditorBenchmark.startServer();
        try {
            Launcher<Server> launcher = Launcher.createLauncher(
                    new Listener(), Server.class, process.getInputStream(), process.getOutputStream());
            launcher.startListening();
            Server server = launcher.getRemoteProxy();
            InitializeParams params = new InitializeParams();
            params.setInitializationOptions(
                    Map.of("defaultGraph", airRoutes.toAbsolutePath().toString()));
            server.initialize(params).join();
            double[] millis = new double[2 + LATER_RUNS];
            for (int i = 0; i < millis.length; i++) {
                millis[i] = run(server, i + 1);
            }
            return millis;
        } finally {
            process.getOutputStream().close();
            process.waitFor();
        }
    }

    private static double run(Server server, int rows) throws InterruptedException {
        String uri = "untitled:run";
        server.getTextDocumentService()
                .didOpen(
                        new DidOpenTextDocumentParams(new TextDocumentItem(uri, "gcore", rows, QUERY.formatted(rows))));
        // From the last key to Ctrl+Enter.
        Thread.sleep(1000);
        Map<String, Object> params = Map.of("textDocument", new TextDocumentIdentifier(uri));
        long start = System.nanoTime();
        server.needs(params).join();
        JsonObject result = server.run(params).join();
        double millis = (System.nanoTime() - start) / 1e6;
        if (result.has("failure") || !result.toString().contains("\"total\":" + rows)) {
            throw new IllegalStateException("unexpected result: " + result);
        }
        return millis;
    }

    private static double median(double[] millis) {
        return Arrays.stream(millis).sorted().toArray()[millis.length / 2];
    }
}
