package org.gcore.dsl.ide.services;

import java.util.List;
import java.util.Optional;
import org.gcore.dsl.ide.workspace.Analysis;
import org.gcore.dsl.syntax.Tokens;

/** The call that the caret is in. It reads tokens, since a call that is being typed seldom parses. */
public final class Signatures {
    /** {@code parameter} counts from 0. */
    public record Signature(Manual manual, int parameter) {}

    private Signatures() {}

    public static Optional<Signature> at(Analysis analysis, int caret) {
        List<Tokens.Item> before = analysis.tokens().stream()
                .filter(token -> !token.isComment() && token.end() <= caret)
                .toList();
        int depth = 0;
        int commas = 0;
        for (int i = before.size() - 1; i > 0 && !before.get(i).is(";"); i--) {
            Tokens.Item token = before.get(i);
            depth -= token.nesting();
            commas += depth == 0 && token.is(",") ? 1 : 0;
            if (depth < 0) {
                // COST, NODES and EDGES also introduce what may start with a parenthesis; a call has no blank there.
                Tokens.Item name = before.get(i - 1);
                boolean calls = token.is("(")
                        && (!name.is("COST") && !name.is("NODES") && !name.is("EDGES") || name.end() == token.offset());
                Manual manual = calls ? Manual.of(name.text()).orElse(null) : null;
                if (manual != null) {
                    return Optional.of(new Signature(
                            manual, Math.min(commas, manual.parameters().size() - 1)));
                }
                depth = 0;
                commas = 0;
            }
        }
        return Optional.empty();
    }
}
