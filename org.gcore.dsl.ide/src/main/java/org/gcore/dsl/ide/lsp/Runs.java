package org.gcore.dsl.ide.lsp;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.gcore.dsl.diagnostics.TextFiles;
import org.gcore.dsl.ide.run.Job;
import org.gcore.dsl.ide.run.LogIn;
import org.gcore.dsl.ide.run.Outcome;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ide.run.Queries;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.engine.output.View;

/** The client's queries, in the protocol's terms. */
final class Runs {
    /**
     * {@code position} is null for all queries, and {@code task} for a plain run. A graph's path is by its name, which is
     * empty for the default graph.
     */
    record RunParams(
            TextDocumentIdentifier textDocument,
            Position position,
            String task,
            Map<String, String> parameters,
            Map<String, String> graphs) {}

    /** What the client must ask the user for; {@code offered} is a likely default graph, or null. */
    record Needs(List<String> parameters, List<String> graphs, String offered) {}

    /** {@code location} is null for a failure with no place in a source. */
    record RunResult(
            int run,
            long millis,
            List<View> views,
            String report,
            List<String> warnings,
            String failure,
            Location location) {}

    record ExportParams(int run, int result, String format, String uri) {}

    record ContentsParams(String place) {}

    private volatile Map<String, LogIn> logIns = Map.of();

    final Queries queries = new Queries(
            System.getProperty("java.class.path"),
            // The worker gets the heap that the server was given.
            ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .filter(option -> option.startsWith("-Xmx"))
                    .toList(),
            address -> Optional.ofNullable(logIns.get(address)));

    void setLogIns(Map<String, LogIn> byAddress) {
        logIns = byAddress;
    }

    static Preparation prepare(Analysis analysis, RunParams params) {
        return params.position == null
                ? Preparation.ofAll(analysis)
                : Preparation.at(analysis, Documents.offset(analysis.source(), params.position));
    }

    /** Stops the run before it. */
    CompletableFuture<Queries.Finished> start(Preparation preparation, RunParams params) {
        if (preparation.job() == null) {
            queries.stop();
            return CompletableFuture.completedFuture(new Queries.Finished(0, Outcome.failed(preparation.failure()), 0));
        }
        return queries.run(preparation
                .job()
                .with(
                        "explain".equals(params.task)
                                ? Job.Task.EXPLAIN
                                : "profile".equals(params.task) ? Job.Task.PROFILE : Job.Task.RUN,
                        Objects.requireNonNullElse(params.graphs, Map.of()),
                        Objects.requireNonNullElse(params.parameters, Map.of())));
    }

    static RunResult result(Queries.Finished run, Documents documents) {
        Outcome outcome = run.outcome();
        Outcome.Failure failure = outcome.failure();
        Location location = null;
        if (failure != null && failure.source() != null) {
            Position place = new Position(failure.line() - 1, failure.column() - 1);
            location = new Location(documents.uri(failure.source()), new Range(place, place));
        }
        return new RunResult(
                run.number(),
                run.millis(),
                outcome.views(),
                outcome.report(),
                outcome.warnings(),
                failure == null ? null : failure.describe(),
                location);
    }

    void export(ExportParams params) {
        try {
            queries.export(
                    params.run,
                    params.result,
                    params.format,
                    Uris.file(params.uri).orElseThrow(() -> new IOException("that is no file")));
        } catch (IOException e) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, "cannot export: " + TextFiles.reason(e), null));
        }
    }
}
