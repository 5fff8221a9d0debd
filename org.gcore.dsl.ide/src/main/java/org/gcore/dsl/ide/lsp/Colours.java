package org.gcore.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.ide.workspace.Occurrence;

/** Semantic tokens. Their types are the protocol's own, which every theme colours; a modifier names a variable's kind. */
final class Colours {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of("variable", "type", "property", "namespace", "macro", "function", "parameter"),
            List.of("declaration", "node", "edge", "path", "value"));

    private Colours() {}

    static SemanticTokens of(Analysis analysis) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Occurrence name : analysis.model().occurrences()) {
            Range range = Documents.range(name.region());
            Position start = range.getStart();
            if (name.role() != Occurrence.Role.FILE
                    && start.getLine() == range.getEnd().getLine()) {
                int kind = LEGEND.getTokenModifiers().indexOf(name.role().name().toLowerCase(Locale.ROOT));
                data.addAll(List.of(
                        start.getLine() - last.getLine(),
                        start.getCharacter() - (start.getLine() == last.getLine() ? last.getCharacter() : 0),
                        name.region().length(),
                        LEGEND.getTokenTypes().indexOf(type(name.role())),
                        (name.declares() ? 1 : 0) | (kind < 0 ? 0 : 1 << kind)));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Occurrence.Role role) {
        return switch (role) {
            case LABEL -> "type";
            case KEY -> "property";
            case GRAPH -> "namespace";
            case PATH_CLAUSE -> "macro";
            case FUNCTION -> "function";
            case PARAMETER -> "parameter";
            default -> "variable";
        };
    }
}
