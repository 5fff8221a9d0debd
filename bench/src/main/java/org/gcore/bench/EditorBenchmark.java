package org.gcore.bench;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.gcore.cli.Main;

/** How long an editor waits for the language server: from a keystroke to its answer, over the protocol, on 1,000 lines. */
public final class EditorBenchmark {
    private static final int LINES = 1000;
    private static final int WARM_UP = 30;
    private static final int MEASURED = 50;
    private static final double BUDGET_MILLIS = 200;
    private static final String URI = "untitled:benchmark";

    /** The line that is typed in; it stands in the middle of the file. */
    private static final String TYPED = "WHERE a.name <> 'typed'";

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final TextDocumentService server;
    private int version;

    /** What a client is told; only diagnostics matter here. */
    public final class Listener {
        @JsonNotification("textDocument/publishDiagnostics")
        public void publishDiagnostics(PublishDiagnosticsParams params) {
            published.add(params);
        }
    }

    private EditorBenchmark(Process process) {
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                new Listener(), LanguageServer.class, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        InitializeParams params = new InitializeParams();
        params.setInitializationOptions(Map.of(
                "defaultGraph", Path.of("examples/rail.json").toAbsolutePath().toString()));
        launcher.getRemoteProxy().initialize(params).join();
        server = launcher.getRemoteProxy().getTextDocumentService();
    }

    static Process startServer() throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    static void print() throws IOException, InterruptedException {
        Process process = startServer();
        try {
            EditorBenchmark benchmark = new EditorBenchmark(process);
            System.out.println("| File | Answer | Median | 95th percentile | Median / budget |\n|---|---|--:|--:|--:|");
            benchmark.measure("200 statements", statements());
            benchmark.measure("one statement", oneStatement());
        } finally {
            process.destroy();
        }
    }

    private static List<String> statements() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; lines.size() < LINES; i++) {
            lines.addAll(List.of(
                    "GRAPH VIEW near" + i + " AS (",
                    "  PATH ride = ()-[t:train]->() WHERE t.minutes < " + (100 + i) + " COST t.minutes",
                    "  CONSTRUCT (a)-[:near {minutes := MIN(m), ways := COUNT(*)}]->(b)",
                    "  MATCH (a:City)-/2 SHORTEST p <~ride*> COST m/->(b:City)",
                    "  WHERE a <> b AND NOT (a)-[:sleeper]->(b));",
                    "SELECT a.name, lower(b.name) AS other, [c IN [1, 2] | c * e.minutes] AS times",
                    "MATCH (a:Capital)-[e:near]->(b) ON near" + i + ", (b)-[:in]->(:Country {name = 'France'})",
                    lines.size() == LINES / 2 ? TYPED : "WHERE a.platforms > " + i + " OR 'nl' IN a.language",
                    "ORDER BY a.name DESC, other",
                    "LIMIT 10;"));
        }
        return lines;
    }

    private static List<String> oneStatement() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; lines.size() < LINES; i++) {
            lines.addAll(List.of(
                    "CONSTRUCT (a)-[:near {minutes := t.minutes + " + i + ", via := lower(b.name)}]->(c)",
                    "MATCH (a:City)-[t:train]->(b:City), (b)-[:in]->(c:Country {name = 'France'})",
                    lines.size() == LINES / 2 ? TYPED : "WHERE a.platforms > " + i + " AND NOT (a)-[:sleeper]->(b)",
                    lines.size() + 4 < LINES ? "UNION" : ""));
        }
        return lines;
    }

    private void measure(String file, List<String> lines) throws InterruptedException {
        server.didOpen(
                new DidOpenTextDocumentParams(new TextDocumentItem(URI, "gcore", ++version, String.join("\n", lines))));
        int line = lines.indexOf(TYPED);
        double[][] millis = new double[3][MEASURED];
        for (int round = -WARM_UP; round < MEASURED; round++) {
            double[] times = {
                diagnostics(line, TYPED + " AND " + round + " > 0", 0),
                diagnostics(line, TYPED + " AND " + round + " >", 1),
                completion(line, TYPED + " AND a.")
            };
            for (int i = 0; i < times.length && round >= 0; i++) {
                millis[i][round] = times[i];
            }
        }
        report(file, "diagnostics", millis[0]);
        report(file, "diagnostics with a syntax error", millis[1]);
        report(file, "completion in an unfinished query", millis[2]);
    }

    private double diagnostics(int line, String text, int expected) throws InterruptedException {
        long start = type(line, text);
        List<Diagnostic> found = awaitDiagnostics();
        if (found.size() != expected) {
            throw new IllegalStateException("unexpected diagnostics: " + found);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    /** As in an editor, the request comes right behind the keystroke, whose diagnostics it may have to wait for. */
    private double completion(int line, String text) throws InterruptedException {
        long start = type(line, text);
        List<CompletionItem> items = server.completion(
                        new CompletionParams(new TextDocumentIdentifier(URI), new Position(line, text.length())))
                .join()
                .getLeft();
        double millis = (System.nanoTime() - start) / 1e6;
        if (items.stream().noneMatch(item -> "platforms".equals(item.getLabel()))) {
            throw new IllegalStateException("unexpected completion: " + items);
        }
        awaitDiagnostics();
        return millis;
    }

    private long type(int line, String text) {
        long start = System.nanoTime();
        Range whole = new Range(new Position(line, 0), new Position(line, Integer.MAX_VALUE));
        server.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(URI, ++version),
                List.of(new TextDocumentContentChangeEvent(whole, text))));
        return start;
    }

    private List<Diagnostic> awaitDiagnostics() throws InterruptedException {
        PublishDiagnosticsParams params;
        do {
            params = published.take();
        } while (params.getVersion() != version);
        return params.getDiagnostics();
    }

    private static void report(String file, String answer, double[] millis) {
        Arrays.sort(millis);
        double median = millis[millis.length / 2];
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.0f ms | %.0f ms | %.2f |%n",
                file,
                answer,
                median,
                millis[millis.length * 95 / 100],
                median / BUDGET_MILLIS);
    }
}
