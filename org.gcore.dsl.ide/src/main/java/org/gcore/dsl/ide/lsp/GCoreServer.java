package org.gcore.dsl.ide.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.ide.diagram.Diagram;
import org.gcore.dsl.ide.diagram.Diagrams;
import org.gcore.dsl.ide.diagram.Gesture;
import org.gcore.dsl.ide.diagram.Gestures;
import org.gcore.dsl.ide.format.Formatter;
import org.gcore.dsl.ide.run.DatabaseSchemas;
import org.gcore.dsl.ide.run.Preparation;
import org.gcore.dsl.ide.run.Queries;
import org.gcore.dsl.ide.run.TypeWriting;
import org.gcore.dsl.ide.services.Completion;
import org.gcore.dsl.ide.services.Folding;
import org.gcore.dsl.ide.services.GraphList;
import org.gcore.dsl.ide.services.Gremlin;
import org.gcore.dsl.ide.services.Hovers;
import org.gcore.dsl.ide.services.Navigation;
import org.gcore.dsl.ide.services.Outline;
import org.gcore.dsl.ide.services.Rename;
import org.gcore.dsl.ide.services.Signatures;
import org.gcore.dsl.ide.services.Triggers;
import org.gcore.dsl.ide.workspace.Analysis;

/** The half of the server that answers requests, each by one editor service. The gcore/ methods are the extension's own. */
public class GCoreServer extends Synchronizer {
    private <T> CompletableFuture<T> on(TextDocumentIdentifier document, Function<Analysis, T> service) {
        return inTurn(() -> service.apply(workspace.analyse(documents.source(document.getUri()))));
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, BiFunction<Analysis, Integer, T> service) {
        return on(
                params.getTextDocument(),
                analysis -> service.apply(analysis, Documents.offset(analysis.source(), params.getPosition())));
    }

    /** A refusal is an answer, which Xtext would log as a crash. */
    private <T> CompletableFuture<T> refusable(
            TextDocumentPositionParams params, BiFunction<Analysis, Integer, T> service) {
        return at(params, (analysis, caret) -> {
                    try {
                        return CompletableFuture.completedFuture(service.apply(analysis, caret));
                    } catch (Rename.Refusal e) {
                        return CompletableFuture.<T>failedFuture(new ResponseErrorException(
                                new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null)));
                    }
                })
                .thenCompose(answer -> answer);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        String sign = params.getContext() == null ? null : params.getContext().getTriggerCharacter();
        return at(
                params,
                (analysis, caret) -> Either.forLeft(Answers.completion(
                        sign == null || sign.isEmpty()
                                ? Completion.at(analysis, caret)
                                : Triggers.after(sign.charAt(0), analysis, caret),
                        capabilities().snippets())));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return at(
                params,
                (analysis, caret) ->
                        Signatures.at(analysis, caret).map(Answers::signature).orElse(null));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(
                params,
                (analysis, caret) -> Hovers.at(analysis, caret)
                        .map(info -> Answers.hover(info, capabilities().markdown()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (analysis, caret) -> Either.forLeft(Navigation.definition(analysis, caret).stream()
                        .map(documents::location)
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
        return at(
                params,
                (analysis, caret) -> Navigation.references(analysis, caret).stream()
                        .filter(name -> all || !name.declares())
                        .map(name -> documents.location(name.region()))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(
                params,
                (analysis, caret) -> Navigation.highlights(analysis, caret).stream()
                        .map(name -> new DocumentHighlight(
                                Documents.range(name.region()),
                                name.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return refusable(params, (analysis, caret) -> {
            Region name = Rename.prepare(analysis, caret).region();
            return Either3.forSecond(new PrepareRenameResult(Documents.range(name), name.text()));
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return refusable(params, (analysis, caret) -> documents.edit(Rename.to(analysis, caret, params.getNewName())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return on(
                params.getTextDocument(),
                analysis -> Outline.of(analysis).stream()
                        .map(Answers::symbol)
                        .flatMap(symbol -> capabilities().nestedSymbols()
                                ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(symbol))
                                : Answers.flattened(
                                                symbol, params.getTextDocument().getUri(), null)
                                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return on(
                params.getTextDocument(),
                analysis -> Folding.of(analysis).stream().map(Answers::fold).toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return on(
                params.getTextDocument(),
                analysis -> Answers.fixes(analysis, params, capabilities().actionLiterals()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return on(
                params.getTextDocument(),
                analysis -> Documents.edits(analysis.source(), Formatter.replacements(analysis.source())));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return on(params.getTextDocument(), Colours::of);
    }

    @JsonRequest("gcore/gremlin")
    public CompletableFuture<String> gremlin(TextDocumentIdentifier document) {
        return on(document, Gremlin::of);
    }

    @JsonRequest("gcore/diagrams")
    public CompletableFuture<List<Diagram>> diagrams(TextDocumentPositionParams params) {
        return at(params, Diagrams::at);
    }

    record GestureParams(TextDocumentIdentifier textDocument, Gesture gesture) {}

    @JsonRequest("gcore/gesture")
    public CompletableFuture<Gestures.Edit> gesture(GestureParams params) {
        return on(params.textDocument(), analysis -> Gestures.apply(analysis, params.gesture()));
    }

    @JsonRequest("gcore/runnable")
    public CompletableFuture<List<Range>> runnable(TextDocumentIdentifier document) {
        return on(
                document,
                analysis -> Preparation.runnable(analysis).stream()
                        .map(Documents::range)
                        .toList());
    }

    @JsonRequest("gcore/needs")
    public CompletableFuture<Runs.Needs> needs(Runs.RunParams params) {
        return on(params.textDocument(), analysis -> {
            Preparation preparation = Runs.prepare(analysis, params);
            return new Runs.Needs(preparation.parameters(), preparation.graphs(), preparation.offered());
        });
    }

    @JsonRequest("gcore/run")
    public CompletableFuture<Runs.RunResult> run(Runs.RunParams params) {
        CompletableFuture<CompletableFuture<Queries.Finished>> started =
                on(params.textDocument(), analysis -> runs.start(Runs.prepare(analysis, params), params));
        CompletableFuture<Runs.RunResult> result = started.thenCompose(outcome -> outcome)
                .thenCompose(outcome -> inTurn(() -> Runs.result(outcome, documents)));
        // A future does not pass its cancellation on to those that it waits for.
        result.whenComplete((done, cancelled) -> started.thenAccept(outcome -> outcome.cancel(true)));
        return result;
    }

    @JsonRequest("gcore/graphs")
    public CompletableFuture<JsonElement> graphs(JsonObject none) {
        return inTurn(() -> GraphList.of(workspace)).thenApply(Answers::graphs);
    }

    @JsonRequest("gcore/contents")
    public CompletableFuture<JsonElement> contents(Runs.ContentsParams params) {
        return DatabaseSchemas.contents(workspace, params.place(), runs.queries).thenApply(Answers::graphs);
    }

    @JsonRequest("gcore/disconnect")
    public CompletableFuture<Void> disconnect(JsonObject none) {
        return runs.queries.disconnect();
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        if (Capabilities.APPLY_FIX.equals(params.getCommand())
                && params.getArguments() != null
                && !params.getArguments().isEmpty()
                && params.getArguments().get(0) instanceof JsonObject json) {
            WorkspaceEdit edit = new MessageJsonHandler(Map.of()).getGson().fromJson(json, WorkspaceEdit.class);
            return getLanguageClient()
                    .applyEdit(new ApplyWorkspaceEditParams(edit))
                    .thenApply(answer -> null);
        }
        if (!Stream.of(Capabilities.READ_SCHEMAS, Capabilities.WRITE_TYPE)
                        .anyMatch(command -> command.equals(params.getCommand()))
                || params.getArguments() == null
                || params.getArguments().isEmpty()
                || !(params.getArguments().get(0) instanceof JsonPrimitive uri)) {
            throw new ResponseErrorException(new ResponseError(
                    ResponseErrorCode.InvalidParams,
                    "expected " + Capabilities.READ_SCHEMAS + " or " + Capabilities.WRITE_TYPE + " with a source's URI",
                    null));
        }
        TextDocumentIdentifier document = new TextDocumentIdentifier(uri.getAsString());

        CompletableFuture<String> told = Capabilities.WRITE_TYPE.equals(params.getCommand())
                ? writeType(document)
                : on(document, analysis -> DatabaseSchemas.read(analysis, runs.queries))
                        .thenCompose(Function.identity());
        return told.thenApply(message -> {
            getLanguageClient().showMessage(new MessageParams(MessageType.Info, message));
            return null;
        });
    }

    private CompletableFuture<String> writeType(TextDocumentIdentifier document) {
        return on(document, analysis -> TypeWriting.read(analysis, runs.queries))
                .thenCompose(Function.identity())
                .thenCompose(found -> on(document, analysis -> apply(found.edit(analysis))))
                .thenCompose(Function.identity());
    }

    private CompletableFuture<String> apply(TypeWriting.Edit edit) {
        return edit.changes().isEmpty()
                ? CompletableFuture.completedFuture(edit.message())
                : getLanguageClient()
                        .applyEdit(new ApplyWorkspaceEditParams(documents.edit(edit.changes()), "Write graph type"))
                        .thenApply(answer ->
                                answer.isApplied() ? edit.message() : "The editor did not take the graph type.");
    }

    @JsonRequest("gcore/export")
    public CompletableFuture<Void> export(Runs.ExportParams params) {
        return CompletableFuture.runAsync(() -> runs.export(params));
    }
}
