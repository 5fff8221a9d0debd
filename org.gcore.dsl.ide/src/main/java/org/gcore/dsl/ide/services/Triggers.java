package org.gcore.dsl.ide.services;

import java.util.function.Predicate;
import org.gcore.dsl.ide.workspace.Analysis;

/** The signs after which proposals show unasked. */
public final class Triggers {
    public static final String SIGNS = ".:~$'/{";

    private Triggers() {}

    /** The proposals right after a sign was typed. A quote, a slash and a brace mostly start other things than a path or a key. */
    public static Completion.Proposals after(char sign, Analysis analysis, int caret) {
        Completion.Proposals proposals = Completion.at(analysis, caret);
        Predicate<Proposal.Kind> fits =
                switch (sign) {
                    case '\'', '/' -> Proposal.Kind.FILE::equals;
                    case '{' -> Proposal.Kind.KEY::equals;
                    default -> kind -> true;
                };
        return new Completion.Proposals(
                proposals.replaced(),
                proposals.all().stream().filter(each -> fits.test(each.kind())).toList());
    }
}
