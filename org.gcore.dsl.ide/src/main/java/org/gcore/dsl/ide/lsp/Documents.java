package org.gcore.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.gcore.dsl.diagnostics.Region;
import org.gcore.dsl.diagnostics.Replacement;
import org.gcore.dsl.diagnostics.Source;
import org.gcore.dsl.ide.workspace.Workspace;

/** The client's open documents in the workspace, and the protocol's positions in them. */
final class Documents {

    record Open(String uri, Integer version, Source source) {}

    private final Workspace workspace;
    private final Map<String, Open> byName = new LinkedHashMap<>();

    Documents(Workspace workspace) {
        this.workspace = workspace;
    }

    Collection<Open> all() {
        return byName.values();
    }

    void open(String uri, Integer version, String text) {
        Source source = Uris.file(uri)
                .map(file -> workspace.edit(file, text))
                .orElseGet(() -> workspace.editUntitled(uri, text));
        byName.put(source.name(), new Open(uri, version, source));
    }

    void change(VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
        for (TextDocumentContentChangeEvent change : changes) {
            Source source = source(document.getUri());
            Range range = change.getRange();
            String text = range == null
                    ? change.getText()
                    : Replacement.apply(
                            source.text(),
                            List.of(Replacement.between(
                                    offset(source, range.getStart()),
                                    offset(source, range.getEnd()),
                                    change.getText())));
            open(document.getUri(), document.getVersion(), text);
        }
    }

    /** For any thread. */
    boolean isOpen(String uri) {
        return workspace.source(name(uri)) != null;
    }

    void close(String uri) {
        byName.remove(name(uri));
        workspace.close(name(uri));
    }

    /** A document that is not open is read from its file. */
    Source source(String uri) {
        return Optional.ofNullable(workspace.source(name(uri)))
                .or(() -> Uris.file(uri).flatMap(workspace::tryRead))
                .orElseThrow(() -> new ResponseErrorException(new ResponseError(
                        ResponseErrorCode.InvalidParams, uri + " is not open, and cannot be read", null)));
    }

    private static String name(String uri) {
        return Uris.file(uri).map(Path::toString).orElse(uri);
    }

    /** As the client spells it, if it is open. */
    String uri(String sourceName) {
        Open open = byName.get(sourceName);
        return open == null ? Path.of(sourceName).toUri().toString() : open.uri;
    }

    Location location(Region region) {
        return new Location(uri(region.source().name()), range(region));
    }

    static int offset(Source source, Position position) {
        return source.offsetOfPosition(position.getLine(), position.getCharacter());
    }

    static Position position(Source source, int offset) {
        return new Position(source.line(offset) - 1, offset - source.lineStart(offset));
    }

    static Range range(Region region) {
        return new Range(position(region.source(), region.offset()), position(region.source(), region.end()));
    }

    WorkspaceEdit edit(Map<Source, List<Replacement>> changes) {
        Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
        changes.forEach((source, replacements) -> byUri.put(uri(source.name()), edits(source, replacements)));
        return new WorkspaceEdit(byUri);
    }

    static List<TextEdit> edits(Source source, List<Replacement> replacements) {
        return replacements.stream()
                .map(each -> new TextEdit(range(new Region(source, each.offset(), each.length())), each.text()))
                .toList();
    }
}
