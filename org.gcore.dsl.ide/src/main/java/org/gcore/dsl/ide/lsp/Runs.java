package org.gcore.dsl.ide.lsp;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.gcore.dsl.ide.run.Outcome;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ide.run.QueryProcess;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.engine.output.View;

/** The client's queries. The last run is kept, to export its results. */
final class Runs {
    /** {@code position} is null for all queries. A graph's path is by its name, which is empty for the default graph. */
    record RunParams(
            TextDocumentIdentifier textDocument,
            Position position,
            Map<String, String> parameters,
            Map<String, String> graphs) {}

    /** What the client must ask the user for. */
    record Needs(List<String> parameters, List<String> graphs) {}

    /** {@code location} is null for a failure with no place in a source. */
    record RunResult(List<View> views, List<String> warnings, String failure, Location location) {}

    record ExportParams(int result, String format, String uri) {}

    private QueryProcess last;

    static Preparation prepare(Analysis analysis, RunParams params) {
        return params.position == null
                ? Preparation.ofAll(analysis)
                : Preparation.at(analysis, Documents.offset(analysis.source(), params.position));
    }

    /** Stops the run before it. */
    synchronized CompletableFuture<Outcome> start(Preparation preparation, RunParams params) {
        close();
        if (preparation.job() == null) {
            return CompletableFuture.completedFuture(
                    new Outcome(List.of(), Map.of(), List.of(), preparation.failure()));
        }
        Job job = preparation
                .job()
                .with(
                        Objects.requireNonNullElse(params.graphs, Map.of()),
                        Objects.requireNonNullElse(params.parameters, Map.of()));
        // The query gets the heap that the server was given.
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-Xmx"))
                .toList();
        try {
            last = new QueryProcess(job, System.getProperty("java.class.path"), options);
            return last.outcome();
        } catch (IOException e) {
            return CompletableFuture.completedFuture(Outcome.failed("cannot start the query: " + TextFiles.reason(e)));
        }
    }

    static RunResult result(Outcome outcome, Documents documents) {
        Outcome.Failure failure = outcome.failure();
        if (failure == null || failure.source() == null) {
            return new RunResult(
                    outcome.views(), outcome.warnings(), failure == null ? null : failure.describe(), null);
        }
        Position place = new Position(failure.line() - 1, failure.column() - 1);
        return new RunResult(
                outcome.views(),
                outcome.warnings(),
                failure.describe(),
                new Location(documents.uri(failure.source()), new Range(place, place)));
    }

    synchronized void export(ExportParams params) {
        try {
            if (last == null) {
                throw new IOException("no query has run");
            }
            last.export(
                    params.result,
                    params.format,
                    Uris.file(params.uri).orElseThrow(() -> new IOException("that is no file")));
        } catch (IOException e) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, "cannot export: " + TextFiles.reason(e), null));
        }
    }

    synchronized void close() {
        if (last != null) {
            last.close();
            last = null;
        }
    }
}
