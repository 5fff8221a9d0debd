package org.gcore.dsl.ide.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.gcore.dsl.diagnostics.Code;
import org.gcore.dsl.diagnostics.Fix;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.services.Completion;
import org.gcore.dsl.ide.services.Folding;
import org.gcore.dsl.ide.services.GraphList;
import org.gcore.dsl.ide.services.Hovers;
import org.gcore.dsl.ide.services.Manual;
import org.gcore.dsl.ide.services.Outline;
import org.gcore.dsl.ide.services.Problems;
import org.gcore.dsl.ide.services.Proposal;
import org.gcore.dsl.ide.services.QuickFixes;
import org.gcore.dsl.ide.services.Signatures;
import org.gcore.dsl.ide.services.Snippet;
import org.gcore.dsl.ide.workspace.Analysis;

/** What the editor services give, in the protocol's terms. */
final class Answers {
    private Answers() {}

    static Diagnostic diagnostic(org.gcore.dsl.diagnostics.Diagnostic problem) {
        Diagnostic diagnostic = new Diagnostic(
                Documents.range(problem.region()),
                Problems.describe(problem),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "gcore",
                problem.code().id());
        if (problem.code() == Code.UNUSED_CLAUSE || problem.code() == Code.REPEATED_PATTERN) {
            diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return diagnostic;
    }

    static List<Either<Command, CodeAction>> fixes(Analysis analysis, CodeActionParams params, boolean takesLiterals) {
        List<String> only =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (only != null
                && !only.isEmpty()
                && !only.contains(CodeActionKind.QuickFix)
                && !only.contains(CodeActionKind.Empty)) {
            return List.of();
        }
        String uri = params.getTextDocument().getUri();
        Range range = params.getRange();
        Source source = analysis.source();
        int start = Documents.offset(source, range.getStart());
        int end = Documents.offset(source, range.getEnd());
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        Problems.of(analysis).stream()
                .filter(problem -> problem.region().offset() <= end
                        && start <= problem.region().end())
                .forEach(problem -> {
                    List<Fix> fixes = QuickFixes.of(analysis, problem);
                    for (Fix fix : fixes) {
                        CodeAction action = new CodeAction(fix.title());
                        action.setKind(CodeActionKind.QuickFix);
                        action.setDiagnostics(List.of(diagnostic(problem)));
                        action.setIsPreferred(fixes.size() == 1);
                        action.setEdit(new WorkspaceEdit(Map.of(uri, Documents.edits(source, fix.replacements()))));
                        actions.add(
                                takesLiterals
                                        ? Either.forRight(action)
                                        : Either.forLeft(new Command(
                                                fix.title(), Capabilities.APPLY_FIX, List.of(action.getEdit()))));
                    }
                });
        return actions;
    }

    static List<CompletionItem> completion(Completion.Proposals proposals, boolean takesSnippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals.all()) {
            Snippet.Expansion plain = proposal.insertion().expand();
            boolean snippet = takesSnippets && !plain.fields().isEmpty();
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(kind(proposal.kind()));
            item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
            item.setDocumentation(proposal.documentation().isEmpty() ? null : Either.forLeft(proposal.documentation()));
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(new TextEdit(
                    Documents.range(proposals.replaced()),
                    snippet ? proposal.insertion().template() : plain.text())));
            items.add(item);
        }
        return items;
    }

    private static CompletionItemKind kind(Proposal.Kind kind) {
        return switch (kind) {
            case VARIABLE -> CompletionItemKind.Variable;
            case LABEL -> CompletionItemKind.Class;
            case KEY -> CompletionItemKind.Property;
            case PATH_CLAUSE -> CompletionItemKind.Reference;
            case PARAMETER -> CompletionItemKind.Constant;
            case TYPE -> CompletionItemKind.TypeParameter;
            case FILE -> CompletionItemKind.File;
            case KEYWORD -> CompletionItemKind.Keyword;
            case SNIPPET -> CompletionItemKind.Snippet;
            case GRAPH -> CompletionItemKind.Module;
            case FUNCTION -> CompletionItemKind.Function;
        };
    }

    /** Labels and keys come from the data, so nothing in them may act as Markdown. */
    static Hover hover(Hovers.Info info, boolean takesMarkdown) {
        String fence = "```";
        while (info.headline().contains(fence)) {
            fence += "`";
        }
        String text = Stream.concat(
                        Stream.of(takesMarkdown ? fence + "gcore\n" + info.headline() + "\n" + fence : info.headline()),
                        info.paragraphs().stream()
                                .map(paragraph -> takesMarkdown
                                        ? paragraph.replaceAll("[\\\\`*_\\[\\]<>#&|~]", "\\\\$0")
                                        : paragraph))
                .collect(Collectors.joining("\n\n"));
        return new Hover(
                new MarkupContent(takesMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text),
                Documents.range(info.region()));
    }

    static SignatureHelp signature(Signatures.Signature signature) {
        Manual manual = signature.manual();
        List<ParameterInformation> parameters =
                manual.parameters().stream().map(ParameterInformation::new).toList();
        return new SignatureHelp(
                List.of(new SignatureInformation(manual.signature(), manual.summary(), parameters)),
                0,
                signature.parameter());
    }

    static DocumentSymbol symbol(Outline.Entry entry) {
        SymbolKind kind =
                switch (entry.kind()) {
                    case IMPORT -> SymbolKind.Package;
                    case GRAPH -> SymbolKind.Module;
                    case PATH_CLAUSE -> SymbolKind.Operator;
                    case QUERY -> SymbolKind.Function;
                };
        return new DocumentSymbol(
                entry.name(),
                kind,
                Documents.range(entry.region()),
                Documents.range(entry.selection()),
                entry.detail(),
                entry.children().stream().map(Answers::symbol).toList());
    }

    /** A symbol and all within it, for a client that takes no tree. {@code container} is null at the top. */
    @SuppressWarnings("deprecation") // The protocol has no other form for such a client.
    static Stream<SymbolInformation> flattened(DocumentSymbol symbol, String uri, String container) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                symbol.getChildren().stream().flatMap(child -> flattened(child, uri, symbol.getName())));
    }

    /** LSP4J would send each kind as a number. */
    static JsonElement graphs(List<GraphList.Item> items) {
        return new Gson().toJsonTree(items);
    }

    static FoldingRange fold(Folding.Fold fold) {
        Range range = Documents.range(fold.region());
        FoldingRange folding =
                new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
        folding.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
        return folding;
    }
}
